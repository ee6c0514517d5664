import { describeAll, type Described } from './describe-props.js'
import { toLiteral } from './literal.js'
import { toText, type Alternative } from './notation.js'

/** How Storybook edits a prop. It reads a value from a story's URL by `type`. */
interface Input {
  type:
    | { name: 'boolean' | 'number' | 'string' }
    | { name: 'enum'; value: (string | number)[] }
    | { name: 'other'; value: string }
  control: { type: 'boolean' | 'number' | 'object' | 'select' | 'text' }
  options?: unknown[]
  mapping?: Record<string, unknown>
}

export interface ArgType extends Input {
  type: Input['type'] & { required: boolean }
  table: { type: { summary: string }; defaultValue?: { summary: string } }
}

const PRIMITIVES = ['boolean', 'number', 'string']

const isScalar = (value: unknown): boolean => value == null || PRIMITIVES.includes(typeof value)

/** Storybook offers scalars only, so a list with any other value goes by labels. */
function selectOf(values: unknown[]): Input {
  if (!values.every(isScalar)) {
    const mapping = Object.fromEntries(
      values.map((value, index) => [`${index + 1}: ${toLiteral(value)}`, value]),
    )
    return { ...selectOf(Object.keys(mapping)), mapping }
  }
  const value = values as (string | number)[]
  return { type: { name: 'enum', value }, control: { type: 'select' }, options: values }
}

function kindOf(alternative: Alternative): string {
  if ('value' in alternative) return typeof alternative.value
  return alternative.text === 'integer' ? 'number' : alternative.text
}

/** A union of primitives gets the control that can hold the most. */
function inputOf(type: Alternative[]): Input {
  const kinds = type.filter(({ text }) => text !== 'null').map(kindOf)
  if (kinds.every((kind) => PRIMITIVES.includes(kind))) {
    if (kinds.includes('string')) return { type: { name: 'string' }, control: { type: 'text' } }
    if (kinds.includes('number')) return { type: { name: 'number' }, control: { type: 'number' } }
    if (kinds.length) return { type: { name: 'boolean' }, control: { type: 'boolean' } }
  }
  return { type: { name: 'other', value: toText(type) }, control: { type: 'object' } }
}

function toArgType({ prop, type }: Described): [string, ArgType] {
  const input = prop.values ? selectOf(prop.values) : inputOf(type)
  const table: ArgType['table'] = { type: { summary: prop.type } }
  if ('default' in prop) table.defaultValue = { summary: toLiteral(prop.default) }
  return [prop.name, { ...input, type: { ...input.type, required: prop.required }, table }]
}

/**
 * The props of a component as Storybook's `argTypes`: type, default, required mark and control.
 * @example export default { component: Card, argTypes: argTypes(Card) }
 */
export const argTypes = (component: object): Record<string, ArgType> =>
  Object.fromEntries(describeAll(component, 'argTypes').map(toArgType))
