import { full as t, shim } from '../support/builds'

const { argTypes } = require('vue-types/describe')

const argTypeOf = (p) => argTypes({ props: { p } }).p

test('a prop has its type, default, required mark and control', () => {
  const props = { size: t.oneOf(['s', 'm']).def('s'), rows: t.arrayOf(Number).isRequired }
  expect(argTypes({ props })).toStrictEqual({
    size: {
      type: { name: 'enum', value: ['s', 'm'], required: false },
      control: { type: 'select' },
      options: ['s', 'm'],
      table: { type: { summary: "'s' | 'm'" }, defaultValue: { summary: "'s'" } },
    },
    rows: {
      type: { name: 'array', value: { name: 'number' }, required: true },
      control: { type: 'object' },
      table: { type: { summary: 'number[]' } },
    },
  })
})

test.each([
  [t.bool(), 'boolean', 'boolean'],
  [t.oneOfType([Boolean, t.nullable()]), 'boolean', 'boolean'],
  [t.integer(), 'number', 'number'],
  [t.oneOfType([Number, t.oneOf([false])]), 'object', 'other'],
  [t.oneOfType([Number, Boolean]), 'object', 'other'],
  [String, 'text', 'string'],
  [t.oneOfType([Number, t.oneOf(['auto'])]), 'object', 'other'],
  [t.oneOfType([String, Number]), 'object', 'other'],
  [t.oneOfType([String, Function]), 'text', 'string'],
  [t.oneOfType([Date, Number]), 'number', 'number'],
  [shim.oneOf(['s', 'm']), 'text', 'string'],
  [t.oneOf([1, true, null]), 'select', 'enum'],
  [t.oneOfType([String, Object]), 'object', 'other'],
  [t.shape({ a: String }), 'object', 'object'],
  [t.custom(() => true), 'object', 'other'],
  [t.any(), 'object', 'other'],
])('case %# gets its control', (definition, control, name) => {
  expect(argTypeOf(definition)).toMatchObject({ control: { type: control }, type: { name } })
})

test.each(
  [
    t.func(),
    shim.func(),
    Date,
    t.instanceOf(class Money {}),
    t.symbol(),
    BigInt,
    t.setOf(String),
    t.mapOf(String, Number),
    t.oneOfType([Function, RegExp, null]),
  ].map((definition) => [definition]),
)('case %# has no control, since none gives a valid value', (definition) => {
  expect(argTypeOf(definition).control).toBe(false)
})

test('a Boolean beside listed values is a choice too', () => {
  expect(argTypeOf(t.oneOfType([Boolean, t.oneOf(['auto']), null]))).toMatchObject({
    control: { type: 'select' },
    options: [true, false, 'auto', null],
  })
})

const object = (value = {}) => ({ name: 'object', value })
const array = (value) => ({ name: 'array', value })
const [STRING, NUMBER] = [{ name: 'string' }, { name: 'number' }]
const tree = t.shape({ id: Number, children: t.arrayOf(t.lazy(() => tree)) })

test.each([
  [Object, object()],
  [t.objectOf(Number), object()],
  [Array, array(object())],
  [t.tuple([Number, t.integer()]), array(NUMBER)],
  [t.arrayOf(t.oneOf(['a', 'b'])), array(STRING)],
  [t.arrayOf([Number, Boolean]), array({ name: 'other', value: 'number | boolean' })],
  [
    t.arrayOf(t.shape({ zip: String, at: Date, id: [String, Number] })),
    array(object({ zip: STRING })),
  ],
  [t.oneOfType([t.shape({ a: String, b: Number }), t.shape({ b: String })]), object({ a: STRING })],
  [tree, object({ id: NUMBER, children: array(object()) })],
])("case %# has the type that keeps it in a story's URL", (definition, type) => {
  expect(argTypeOf(definition).type).toEqual({ ...type, required: false })
})

test('options that Storybook cannot serialize are mapped from labels', () => {
  const values = [{ x: 1 }, () => 1, () => 2, 'a']
  const { options, mapping } = argTypeOf(t.oneOf(values))
  expect(options).toEqual(['1: { x: 1 }', '2: () => …', '3: () => …', "4: 'a'"])
  options.forEach((label, index) => expect(mapping[label]).toBe(values[index]))
})
