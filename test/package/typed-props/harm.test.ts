// Random components get random data that is full of getters, refs and proxies. With the option, the
// app renders, reads and subscribes just as without it.
import fc from 'fast-check'
import { FORMS, TypedProject } from '../../support/typed-project'

const seed = Number(process.env.SEED ?? 22)

/** How an object may hold a part. The names are those of fixtures/typed/harm.mjs. */
const holder = fc.constantFrom('data', 'data', 'getter', 'ref', 'computed', 'customRef')
const cover = fc.constantFrom(
  'bare',
  'bare',
  'reactive',
  'readonly',
  'shallow',
  'proxy',
  'instance',
  'frozen',
)

const leaf = (text, ...values) => ({
  text,
  values: fc.constantFrom(...values, ...values, 'null', "'bad'"),
})

function container(text, maker, parts) {
  const held = Object.entries(parts).map(([key, part]) =>
    fc.tuple(holder, part.values).map(([how, value]) => `['${key}', '${how}', ${value}]`),
  )
  const values = fc
    .tuple(cover, ...held)
    .map(([how, ...all]) => `${maker}('${how}', ${all.join(', ')})`)
  return { text, values }
}

const { type } = fc.letrec((tie) => {
  const two = fc.tuple(tie('type'), tie('type'))
  const tag = leaf("'b'", "'b'")
  return {
    type: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      fc.constantFrom(
        leaf('number', '1'),
        leaf('`a${string}`', "'ab'"),
        leaf('Date', 'new Date(0)'),
      ),
      two.map(([a, b]) => container(`{ a: ${a.text}; b?: ${b.text} }`, 'object', { a, b })),
      two.map(([a, b]) => container(`Record<string, ${a.text} | ${b.text}>`, 'object', { a, b })),
      two.map(([a, b]) => container(`Array<${a.text} | ${b.text}>`, 'list', [a, b])),
      two.map(([a, b]) => container(`[${a.text}, ...Array<${b.text}>]`, 'list', [a, b])),
      two.map(([a, b]) => container(`({ a?: ${a.text} } | { b: ${b.text} })`, 'object', { b })),
      two.map(([a, b]) =>
        container(`({ kind: 'a'; a: ${a.text} } | { kind: 'b'; b: ${b.text} })`, 'object', {
          kind: tag,
          b,
        }),
      ),
      tie('type').map((a) => container(`Tree<${a.text}>`, 'object', { a })),
      tie('type').map((a) => ({
        text: `Set<${a.text}>`,
        values: a.values.map((one) => `new Set([${one}])`),
      })),
    ),
  }
})

const types = fc
  .sample(type, { numRuns: 100, seed })
  .map((x) => container(`{ x: ${x.text} }`, 'object', { x }))

let project
beforeAll(() => (project = new TypedProject().link('jsdom')))
afterAll(() => project.remove())

test('the output, the renders and the reads are the same with and without the option', () => {
  project.run(`cp "${__dirname}/../fixtures/typed/harm.mjs" .`)
  const forms = Object.values(FORMS)
  const cases = types.flatMap(({ text, values }, index) => {
    const head = `interface Tree<V> { a: V; next?: Tree<V> }\ntype T = ${text}`
    const [extension, source] = forms[index % forms.length](head)
    project.write(`src/Case${index}.${extension}`, source)
    return fc
      .sample(values, { numRuns: 6, seed: seed + index })
      .map(
        (value) =>
          `observe(await load('/src/Case${index}.${extension}'), ({ object, list }) => ${value})`,
      )
  })
  const body = `const { observe } = await import('./harm.mjs')
    return [${cases.map((one) => `await ${one}`).join(',\n')}]`

  const checked = project.evaluate(body)
  project.configure('')
  const unchecked = project.evaluate(body)

  const warned = (results) => results.filter(({ warnings }) => warnings).length
  expect([warned(checked) > 20, warned(unchecked)]).toEqual([true, 0])
  const seen = (results) => results.map(({ seen }, index) => [cases[index], seen])
  expect(seen(checked)).toEqual(seen(unchecked))
})
