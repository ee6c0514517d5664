// A member from another copy of the package must behave as the same member from this one.
import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { reactive, ref } from 'vue'
import { define, definitions, likelyCollection, likelyValue } from '../properties/definitions'
import { fits } from '../properties/reference'
import { full } from '../support/builds'
import { printedBy, warningsOf } from '../support/console'
import { loadOtherBuild, mix } from '../support/copies'
import { describeOne } from '../support/describe'
import { isQuiet, receives, render } from '../support/render'

const loadRelease = (file) => loadOtherBuild(readFileSync(`${__dirname}/${file}`, 'utf8'))

/** The first copy of the contract has no `nullable(member)` and takes no constructor in `fromType`. */
function withCurrentForms(release) {
  const nullable = (...args) => (args.length ? full : release).nullable(...args)
  const fromType = (name, source, options) =>
    (typeof source === 'function' ? full : release).fromType(name, source, options)
  return { ...release, nullable, fromType }
}

const copies = [
  ...readdirSync(__dirname)
    .filter((file) => file.endsWith('.cjs'))
    .map((file) => [file.replace('.cjs', ''), withCurrentForms(loadRelease(file))]),
  ['another build of this code', loadOtherBuild()],
]

describe.each(copies)('with %s', (_name, other) => {
  const orders = fc.array(fc.constantFrom(full, other), { minLength: 2, maxLength: 5 })
  const values = fc.array(fc.oneof(likelyValue, likelyCollection), { minLength: 5 })

  test('any mix of members gives the result of the reference, and is quiet on valid data', () => {
    const counts = { true: 0, false: 0 }
    fc.assert(
      fc.property(definitions({ additions: true }), orders, values, (node, order, inputs) => {
        const type = define(mix(order), node)
        for (const value of inputs) {
          const expected = fits(node, value)
          // Such a release lets `null` pass for an `optional` member.
          if (!expected && !other.optional && /optional|partial/.test(JSON.stringify(node)))
            continue
          counts[expected]++
          for (const t of [full, other]) {
            const result = t.validateType(t.shape({ value: type }), reactive({ value }), true)
            expect([result === true, /threw/.test(result)]).toEqual([expected, false])
          }
          if (expected && value !== '') expect(render(type, [value]).printed).toEqual([])
        }
      }),
      { seed: 39, numRuns: 400 },
    )
    expect(Math.min(counts.true, counts.false)).toBeGreaterThan(400)
  })

  test('describeProps gives the same description for any mix', () => {
    const describe = (t, node) => JSON.stringify(describeOne(define(t, node)))
    fc.assert(
      fc.property(definitions({ additions: true }), orders, (node, order) => {
        expect(describe(mix(order), node)).toBe(describe(full, node))
      }),
      { seed: 40, numRuns: 200 },
    )
  })

  describe.each([
    ['as the member', full, other],
    ['as the host', other, full],
  ])('%s', (_role, host, guest) => {
    const user = guest.shape({ id: guest.integer().isRequired })
    const extended = (type) =>
      host.createTypes().extend({ name: 'mine', getter: true, type, validator: (v) => v.id }).mine

    test('one warning has the path into the member', () => {
      expect(warningsOf(() => receives(host.arrayOf(user), [{ id: 1 }, { id: 'a' }]))).toEqual([
        'arrayOf - [1].id: value "a" should be of type "Number" (got String) in prop "p"',
      ])
    })

    test.each([
      ['fromType', (type) => host.fromType('mine', type, { validator: (v) => v.id })],
      ['extend', extended],
    ])('%s runs both checks, and keeps .loose', (_label, derive) => {
      const type = derive(user)
      const values = [{ id: 1 }, { id: 0 }, { id: 1.5 }, { id: 1, more: 1 }]
      expect(values.map((value) => isQuiet(type, value))).toEqual([true, false, false, false])
      expect(values.map((value) => isQuiet(type.loose, value))).toEqual([true, false, false, true])
    })

    test('a shape can be derived from the member, and is loose if that is', () => {
      const verdicts = (type) => [{}, { more: 1 }, { id: null }].map((one) => isQuiet(type, one))
      expect(verdicts(full.partial(user))).toEqual([true, false, false])
      expect(verdicts(full.partial(host.fromType('mine', user.loose)))).toEqual([true, true, false])
    })

    test("the member sees the props, and the value behind Vue's proxies", () => {
      const check = jest.fn(() => true)
      const list = reactive([{ id: ref(1) }])
      expect(isQuiet(host.arrayOf(guest.fromType('seen', user, { validator: check })), list)).toBe(
        true,
      )
      expect(check.mock.calls[0][0]).toBe(list[0])
      expect(check.mock.calls[0][1].p).toBe(list)
    })

    test('a default is refused if it is invalid, and set if its check throws', () => {
      const throwing = guest.custom((value) => value.a.b)
      expect(receives(host.arrayOf(guest.oneOfType([throwing, String])).def(['a']))).toEqual(['a'])
      expect(host.arrayOf(guest.oneOfType([throwing, String])).def([1])).toHaveProperty('default')
      expect(printedBy(() => host.arrayOf(user).def([{}]))).toEqual([
        expect.stringContaining('invalid default value'),
      ])
    })

    test('an async check passes', () => {
      expect(isQuiet(host.arrayOf(guest.custom(async () => true)), [1])).toBe(true)
    })

    test('a definition that recurs through both copies takes cyclic and deep data', () => {
      const node = host.shape({ id: Number, links: guest.arrayOf(host.lazy(() => node)) })
      const web = Array.from({ length: 30 }, (_, id) => ({ id }))
      for (const item of web) item.links = web
      let chain = { id: 0 }
      for (let id = 1; id < 5000; id++) chain = { id, links: [chain] }
      const isValid = (value) => host.default.utils.validate(value, node)
      expect([isValid(web[0]), isValid(chain)]).toEqual([true, true])
      web[29].id = 'bad'
      expect(isValid(web[0])).toBe(false)
    })
  })
})

test.each(['user', 'union', 'shape', 'oneOf', 'lazy', 'new'])(
  'a %s check of a later contract accepts anything, and none of its data is read',
  (kind) => {
    const later = { contract: 2, kind, run: jest.fn() }
    const member = { validator: Object.assign(() => false, { _vueTypes_checkList: [later] }) }
    const union = full.oneOfType([full.shape({ tag: member }), member, String])
    expect([isQuiet(full.arrayOf(member), [1]), isQuiet(union, { tag: 1 })]).toEqual([true, true])
    expect(describeOne(full.arrayOf(member))).toEqual(
      describeOne(full.arrayOf(full.custom(Boolean))),
    )
    expect(later.run).not.toHaveBeenCalled()
  },
)

test('a validator whose checks follow no contract counts as a plain definition', () => {
  const check = { kind: 'integer', run: jest.fn() }
  const validator = Object.assign((value) => value > 0, { _vueTypes_checkList: [check] })
  const type = full.arrayOf({ type: Number, validator })
  expect([isQuiet(type, [1.5]), isQuiet(type, [-1])]).toEqual([true, false])
  expect(check.run).not.toHaveBeenCalled()
})
