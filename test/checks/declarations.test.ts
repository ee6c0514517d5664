// Mistakes that are known when a prop is declared. Each gets one warning there, which has the fix.
import { builds, full } from '../support/builds'
import { printedBy, warningsOf } from '../support/console'
import { isQuiet, render } from '../support/render'

const { array, arrayOf, bool, func, integer, lazy, object, oneOf, shape, string } = full
const user = shape({ id: Number })
const size = () => oneOf(['s'])

test.each([
  [() => object({ id: Number }), {}, 'object() takes no argument; to check its fields, use shape('],
  [() => object(String), {}, 'use objectOf('],
  [() => object({ id: 1 }), {}, 'write object().def(…)'],
  [() => array(String), [], 'to check its items, use arrayOf('],
  [() => array(user), [], 'use arrayOf('],
  [() => array(['a']), [], 'write array().def(…)'],
  [() => string('hello'), '', 'write string().def(…)'],
  [() => bool(false), true, 'write bool().def(…)'],
  [() => func(() => {}), () => {}, 'write func().def(…)'],
  [() => integer(0), 1, 'write integer().def(…)'],
  [() => arrayOf(integer), [1], '"integer"; a validator needs its call, as in integer()'],
  [() => arrayOf(shape), [1], '"shape"; a validator needs its call, as in shape()'],
  [() => shape({ string }), { string: '' }, 'as in string()'],
  [() => shape({ a: size }), { a: 's' }, 'as in size()'],
  [() => arrayOf((n) => n > 0), [1], 'for a check, use custom(fn)'],
  [() => shape({ owner: () => user }), { owner: {} }, 'use lazy(fn)'],
  [() => arrayOf('string'), [''], '"string"; for that type, use String'],
  [
    () => shape(() => ({ id: Number })),
    { id: 1 },
    'call it, as in shape(makeFields()), or use lazy(',
  ],
  [() => shape({ ...user.isRequired, b: Number }), { id: 1, b: 1 }, '...otherShape.fields'],
  [() => full.instanceOf(() => {}), undefined, 'member "instanceOf" is not a type'],
  [
    () => full.createTypes().extend({ name: 'odd', getter: true, validate: () => false }).odd,
    1,
    '"validate" of "odd" should be true or false; for a check, use "validator"',
  ],
])('case %#', (define, value, advice) => {
  let type
  expect(warningsOf(() => (type = define()))).toEqual([expect.stringContaining(advice)])
  expect(isQuiet(type, value)).toBe(true)
})

test('valid code stays quiet', () => {
  const define = () => [
    render(lazy(string), ['a']).printed,
    render(oneOf([String, Number]), [String]).printed,
    render(shape({ type: String, validator: Function }), [{ type: 'a' }]).printed,
    ['a', 'b'].map(string),
    string(undefined),
  ]
  let results
  expect(printedBy(() => (results = define()))).toEqual([])
  expect(results.slice(0, 3)).toEqual([[], [], []])
})

test.each(builds)('%s: Vue names an extension whose call was forgotten', (_build, t) => {
  const { range } = t.createTypes().extend({ name: 'range', type: Number })
  expect(render(range, [1]).printed).toEqual([expect.stringContaining('Expected Range')])
})
