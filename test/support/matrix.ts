// The matrix is the tests of further tools and versions. They are slow, and change only when those tools
// do, so `.ci/matrix` runs them before a release, and other runs skip them.
const isMatrixRun = !!process.env.FULL_MATRIX

export const describeInMatrix = isMatrixRun ? describe : describe.skip
export const testInMatrix = isMatrixRun ? test : test.skip

/** The binary for the tools that need Node 22. `.ci/matrix` installs one if this Node is older. */
export const NODE_22 = process.env.NODE_22 ?? process.execPath
