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
      type: { name: 'other', value: 'number[]', required: true },
      control: { type: 'object' },
      table: { type: { summary: 'number[]' } },
    },
  })
})

test.each([
  [t.bool(), 'boolean', 'boolean'],
  [t.oneOfType([Boolean, t.nullable()]), 'boolean', 'boolean'],
  [t.integer(), 'number', 'number'],
  [t.oneOfType([Number, t.oneOf([false])]), 'number', 'number'],
  [String, 'text', 'string'],
  [t.oneOfType([Number, t.oneOf(['auto'])]), 'text', 'string'],
  [shim.oneOf(['s', 'm']), 'text', 'string'],
  [t.oneOf([1, true, null]), 'select', 'enum'],
  [t.oneOfType([String, Object]), 'object', 'other'],
  [t.shape({ a: String }), 'object', 'other'],
  [t.func(), 'object', 'other'],
  [t.any(), 'object', 'other'],
])('case %# gets its control', (definition, control, name) => {
  expect(argTypeOf(definition)).toMatchObject({ control: { type: control }, type: { name } })
})

test('options that Storybook cannot send go by labels', () => {
  const values = [{ x: 1 }, () => 1, () => 2, 'a']
  const { options, mapping } = argTypeOf(t.oneOf(values))
  expect(options).toEqual(['1: { x: 1 }', '2: () => …', '3: () => …', "4: 'a'"])
  options.forEach((label, index) => expect(mapping[label]).toBe(values[index]))
})
