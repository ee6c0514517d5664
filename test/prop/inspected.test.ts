// Validators under tools that read or wrap them: serializers and Vue's proxies.
import fc from 'fast-check'
import { reactive, readonly } from 'vue'
import { builds, shim } from '../support/builds'
import { isQuiet, receives } from '../support/render'

/** Counts the objects that can be reached through any property, getters included. */
function countReachable(start, limit) {
  const reached = new Set([start])
  for (const object of reached) {
    if (reached.size > limit) break
    for (const key of Reflect.ownKeys(object)) {
      if (typeof object[key] === 'object' && object[key]) reached.add(object[key])
    }
  }
  return reached.size
}

describe.each(builds)('%s', (_build, t) => {
  test.each([
    ['a native', () => t.string()],
    ['a shape', () => t.shape({ inner: t.shape({ id: t.integer() }).loose })],
    ['a collection', () => t.setOf(t.oneOf([{}]))],
    ['a derived shape', () => t.fromType('derived', t.shape({}))],
    ['a reactive shape', () => reactive(t.shape({}))],
  ])('reading every property of %s comes to an end', (_label, define) => {
    expect(countReachable(define(), 1000)).toBeLessThan(200)
  })

  test('after any chain of flags, one more flag returns a copy, and a tool reaches an end', () => {
    const flag = fc.constantFrom('isRequired', 'loose')
    const Types = t.createTypes().extend({ name: 'mine', validate: true, type: t.shape({}) })
    fc.assert(
      fc.property(fc.array(flag, { maxLength: 8 }), flag, (chain, last) => {
        const original = chain.reduce((type, name) => type[name], Types.mine())
        const before = { ...original }
        original[last].def({}).validate(() => false)
        expect({ ...original }).toStrictEqual(before)
        expect(countReachable(original, 1000)).toBeLessThan(200)
        expect(isQuiet(Object.freeze(original), {})).toBe(true)
      }),
      { seed: 5, numRuns: 100 },
    )
  })

  test('a new flag takes effect at the end of a long chain', () => {
    const strict = t.shape({}).isRequired.isRequired.isRequired.isRequired.isRequired
    expect([isQuiet(strict.loose, { a: 1 }), isQuiet(strict, { a: 1 })]).toEqual([true, t === shim])
    const optional = t.shape({}).loose.loose.loose.loose.loose
    expect([optional.isRequired.required, optional.required]).toEqual([true, undefined])
  })

  test.each([reactive, readonly])('a validator works behind a proxy, case %#', (wrap) => {
    const item = {}
    const { user, choice } = wrap({
      user: t.shape({ id: Number }).isRequired,
      choice: t.oneOf([item]),
    })
    expect(Object.keys(user.fields)).toEqual(['id'])
    expect(isQuiet(user.loose, { id: 1, more: 1 })).toBe(true)
    expect(isQuiet(t.shape({ ...user.fields }), { id: 'a' })).toBe(t === shim)
    expect(isQuiet(t.arrayOf(choice), [item])).toBe(true)
    expect(receives(t.arrayOf(choice).def([item]))[0]).toBe(item)
    expect(receives(t.fromType('derived', choice).def(item))).toBe(item)
    expect(isQuiet(choice.isRequired, item)).toBe(true)
  })
})

test('toStrictEqual needs a spread of the definition', () => {
  expect(shim.string()).not.toStrictEqual({ type: String })
  expect({ ...shim.string() }).toStrictEqual({ type: String })
})
