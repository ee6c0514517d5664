// A validator that was put under `type`, where it should have been the prop.
import { builds, full } from '../support/builds'
import { printedBy, warningsOf } from '../support/console'
import { render } from '../support/render'
import { message } from '../support/verdicts'
import { vues } from '../support/vues'

const { arrayOf, integer, nullable, oneOfType, shape, string, toType } = full
const REMARK = 'a validator should be the prop itself, not its "type" (for several, use oneOfType)'

describe.each(vues)('Vue %s', (_version, { h, mountRoot }) => {
  describe.each(builds)('%s', (_build, t) => {
    test.each([
      ['alone', () => t.arrayOf(String)],
      ['in a list', () => [Number, t.arrayOf(String), Date]],
    ])('%s, it renders, and the full build says once what to write', (_label, makeType) => {
      const Tags = { props: { tags: { type: makeType() } }, render: jest.fn(() => null) }
      const printed = printedBy(() => {
        for (const tags of [['a'], ['b']]) mountRoot(() => h(Tags, { tags }))
      })
      expect(Tags.render).toHaveBeenCalledTimes(2)
      expect(printed).toEqual(t === full ? [`[VueTypes warn]: arrayOf - ${REMARK}`] : [])
    })
  })
})

test('the value is checked against it', () => {
  const prop = { type: arrayOf(String) }
  expect(render(prop, [['a', 1]])).toEqual({
    value: ['a', 1],
    printed: [
      expect.stringContaining(`${REMARK}. It refuses this value: [1]: value "1"`),
      expect.stringContaining('type check failed for prop "p"'),
    ],
  })
  expect(render(prop, [[2]]).printed).toEqual([expect.stringContaining('type check failed')])
  expect(render(prop, [['a']]).printed).toEqual([])
})

test.each([
  ['a later type', { type: [string(), Number] }, 1],
  ['nullable()', { type: [nullable(), Number], required: true }, null],
  ['toType', toType('tags', { type: arrayOf(String) }), ['a']],
])('Vue accepts a good value through %s', (_label, prop, value) => {
  expect(render(prop, [value]).printed).toEqual([expect.stringContaining(REMARK)])
})

test.each([
  [{ type: integer() }, 1, 0.5, 'value "0.5" should be an integer'],
  [{ type: arrayOf(String) }, ['a'], [1], 'a[0]: value "1" should be of type "String"'],
  [[string(), Number], 1, true, 'should be of type "String or Number" (got Boolean)'],
  [[string(), Number], 'a', {}, 'should be of type "String or Number" (got Object)'],
  [oneOfType([Date, { type: integer() }]), 1, 0.5, 'be an integer'],
  [{ type: string(), validator: (text) => text === 'a' }, 'a', 'b', 'should pass its check'],
])('inside a composite it is checked without a notice, case %#', (member, good, bad, problem) => {
  let type
  expect(warningsOf(() => (type = shape({ a: member })).validator({ a: good }))).toEqual([])
  expect(message(type, { a: bad })).toContain(problem)
})
