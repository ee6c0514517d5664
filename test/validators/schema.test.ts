/** @jest-environment node */
import { type } from 'arktype'
import * as v from 'valibot'
import { createSSRApp, reactive, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { z } from 'zod'
import { builds, full } from '../support/builds'
import { expectWarnings, warningsOf } from '../support/console'
import { message } from '../support/verdicts'

const { arrayOf, oneOfType, schema, shape, validateType } = full

describe.each([
  [
    'zod',
    z.object({ mail: z.email(), tags: z.array(z.string()).optional() }),
    z.string().transform(Number),
  ],
  [
    'Valibot',
    v.object({ mail: v.pipe(v.string(), v.email()), tags: v.optional(v.array(v.string())) }),
    v.pipe(v.string(), v.transform(Number)),
  ],
  ['ArkType', type({ mail: 'string.email', 'tags?': 'string[]' }), type('string.numeric.parse')],
])('%s', (_library, contact, parsed) => {
  test('accepts good data, reactive too', () => {
    expect(validateType(schema(contact), { mail: 'a@example.com' })).toBe(true)
    expect(validateType(arrayOf(schema(contact)), reactive([{ mail: ref('a@example.com') }]))).toBe(
      true,
    )
  })

  test('joins its paths to ours', () => {
    const text = validateType(
      arrayOf(schema(contact)),
      [{ mail: 'a' }, { mail: 'a@example.com', tags: ['a', 1] }],
      true,
    )
    expect(text).toMatch(/^arrayOf - 2 problems\n {2}\[0\]\.mail: \w.*\n {2}\[1\]\.tags\[1\]: \w/)
  })

  test('is a member of a union', () => {
    const union = oneOfType([Number, schema(parsed)])
    expect([validateType(union, 1), validateType(union, '1')]).toEqual([true, true])
    expect(validateType(union, true, true)).toContain(
      'should be of type "Number" or pass its check (',
    )
  })

  test.each(builds)('%s hands the input on, untransformed', async (_build, t) => {
    const Component = { props: { p: t.default.schema(parsed) }, render: ({ p }) => typeof p }
    expect(await renderToString(createSSRApp(Component, { p: '1' }))).toBe('string')
  })

  test('as a bare member of a union, it does not make Vue refuse a value', async () => {
    const Component = { props: { p: oneOfType([Number, contact]) }, render: () => null }
    expectWarnings(/needs schema\(\) around it/)
    expect(await renderToString(createSSRApp(Component, { p: 'a' }))).toBe('<!---->')
  })

  test('as a bare member, points to schema() and accepts anything', () => {
    expect(
      warningsOf(() => expect(validateType(shape({ contact }), { contact: 1 })).toBe(true)),
    ).toEqual(['member "contact" needs schema() around it'])
  })
})

test('an async schema is accepted, with one notice and no unhandled rejection', async () => {
  expectWarnings(/Invalid input|checking threw "Error: late"/)
  const promises = []
  const validate = () => promises[promises.push(Promise.reject(new Error('late'))) - 1]
  for (const source of [
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => false),
    ),
    { '~standard': { validate } },
  ]) {
    const prop = schema(source)
    const warnings = warningsOf(() =>
      expect([prop.validator('a'), prop.validator('b')]).toEqual([true, true]),
    )
    expect(warnings).toEqual([expect.stringContaining('cannot be waited for')])
  }
  // An unhandled rejection would end the test process here.
  await new Promise((resolve) => setTimeout(resolve))
  expect(promises).toHaveLength(2)
})

test.each(builds)('%s offers no ~standard itself', (_build, t) => {
  expect('~standard' in t.schema(z.string())).toBe(false)
})

test("an item of Valibot's set is named by its position", () => {
  const type = schema(v.object({ tags: v.set(v.object({ id: v.number() })) }))
  expect(message(type, { tags: new Set([{ id: 1 }, { id: 'a' }]) })).toMatch(
    /^schema - tags\[1\]\.id: /,
  )
  expect(message(schema(v.set(v.number())), new Set([null]))).toMatch(/^schema - \[0\]: /)
})
