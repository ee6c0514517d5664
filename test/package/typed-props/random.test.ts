// The compiler is the judge of random values for random types.
import fc from 'fast-check'
import { FORMS, TypedProject } from '../../support/typed-project'
import { AUGMENTABLE, ODD_VALUES, randomType, SHARED } from './random-types'

const seed = Number(process.env.SEED ?? 18)
const sample = (arbitrary, numRuns, offset = 0) =>
  arbitrary ? fc.sample(arbitrary, { numRuns, seed: seed + offset }) : []

const types = sample(randomType, 150)
const cases = types.map((type, index) => {
  const faults = sample(type.faults, 3, index)
  const others = types.slice(index + 1, index + 6).flatMap(({ values }) => sample(values, 1, index))
  const values = [
    ...faults.map(({ value }) => value),
    ...sample(type.values, 5, index),
    // To the compiler, a key without the brand is one more key. At run time it looks like any other.
    ...(type.text.includes('Record<Key') ? [] : [...others, ...ODD_VALUES]),
  ]
  return {
    faults,
    needs: `${SHARED}; ${AUGMENTABLE}`,
    // As a field, the type is one that Vue itself does not look at.
    declarations: `export type T = { x: ${type.text} }`,
    values: values.map((value) => `{ x: ${value} }`),
  }
})

let project
beforeAll(() => (project = new TypedProject()))
afterAll(() => project.remove())

describe.each([
  ['a dev server', true, false],
  ['a dev server', false, false],
  ["a library's build", true, true],
])('in %s, with strict: %s', (_where, strict, isLibrary) => {
  let results
  beforeAll(() => {
    results = project
      .judge(cases, { strict }, Object.values(FORMS), isLibrary)
      .flatMap((row, index) =>
        row.map(({ value, compiles, warnings }, at) => ({
          type: types[index].text,
          value,
          compiles,
          warnings,
          path: cases[index].faults[at]?.path,
        })),
      )
  })

  test('nothing that compiles gets a warning', () => {
    const good = results.filter(({ compiles }) => compiles)
    expect(good.length).toBeGreaterThan(700)
    expect(good.filter(({ warnings }) => warnings.length).slice(0, 5)).toEqual([])
  })

  test('a value with one injected error is reported with its path', () => {
    const bad = results.filter(({ path, compiles }) => path !== undefined && !compiles)
    const isFound = ({ path, warnings }) =>
      warnings.length === 1 && warnings[0].includes(` - x${path}: value "Symbol()"`)
    expect(bad.length).toBeGreaterThan(200)
    expect(bad.filter((result) => !isFound(result)).slice(0, 5)).toEqual([])
  })
})
