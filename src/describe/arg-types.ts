import { describeAll, type DescribedProp } from './describe-props.js'
import { inputOf, type Input } from './input.js'
import { toLiteral } from './literal.js'

export interface ArgType extends Input {
  type: Input['type'] & { required: boolean }
  table: { type: { summary: string }; defaultValue?: { summary: string } }
}

function toArgType({ prop, type }: DescribedProp): [string, ArgType] {
  const input = inputOf(type)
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
