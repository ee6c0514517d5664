/**
 * Identifies this build. Rollup replaces the text with a hash of the source, since installs from git
 * may differ and still share a version number.
 *
 * One build can be loaded several times, as by `import` and by `require`. Those copies have the same
 * code, so they may use each other's private data.
 */
export const BUILD_ID = '__SOURCE_HASH__'
