import fc from 'fast-check'
import {
  createProgram,
  createCompilerHost,
  createSourceFile,
  getPreEmitDiagnostics,
} from 'typescript'
import { full, shim } from '../support/builds'
import { warningsOf } from '../support/console'
import { describeOne } from '../support/describe'
import { render } from '../support/render'
import { define, definitions, likelyCollection, likelyValue } from './definitions'

test('the default is what the component receives, in both builds', () => {
  const presets = fc.array(fc.oneof(likelyValue, likelyCollection), { maxLength: 1 })
  fc.assert(
    fc.property(definitions({ additions: true }), presets, (node, preset) => {
      for (const t of [full, shim]) {
        const type = define(t, node)
        warningsOf(() => preset.forEach((value) => type.def(value)))
        expect(describeOne(type).default).toEqual(render(type).value)
      }
    }),
    { seed: 6, numRuns: 600 },
  )
})

/** The lines of this source that TypeScript has errors for. */
function refusedLines(source) {
  const options = { strict: true, types: [], lib: ['lib.es2022.d.ts'], noEmit: true }
  const host = createCompilerHost(options)
  const getSourceFile = (name, version) =>
    name === 'types.ts'
      ? createSourceFile(name, source, version)
      : host.getSourceFile(name, version)
  const program = createProgram(['types.ts'], options, { ...host, getSourceFile })
  return getPreEmitDiagnostics(program).map(
    ({ file, start }) => source.split('\n')[file.getLineAndCharacterOfPosition(start).line],
  )
}

test('TypeScript reads every type, and accepts the same values as the validator', () => {
  const nodes = fc.sample(definitions({ additions: true }), { seed: 7, numRuns: 400 })
  // An optional member takes `null` too, which the notation leaves out, as the inferred types do.
  const values = fc
    .sample(likelyValue, { seed: 7, numRuns: 80 })
    .filter((value) => !JSON.stringify(value).includes('null'))
  const lines = nodes.flatMap((node) => {
    const validator = define(full, node)
    const taken = values.filter((value) => full.validateType(validator, value, true) === true)
    return [full, shim].map((t) => {
      const { type } = describeOne(define(t, node))
      return `{ const values: Array<${type}> = ${JSON.stringify(taken)} }`
    })
  })
  const wrong = `{ const values: Array<{ id: integer }> = [{ id: 'a' }] }`
  expect(refusedLines(['type integer = number', ...lines, wrong].join('\n'))).toEqual([wrong])
})
