import { flawOf } from '../checks/flaws.js'
import { toRule } from '../checks/rule.js'
import { toOptions } from '../options.js'
import { propsOf } from './component.js'
import { defaultOf } from './default.js'
import { toText, typeOf, type Alternative } from './notation.js'

export interface PropDescription {
  name: string
  /** In TypeScript's notation, with `integer` for whole numbers. */
  type: string
  required: boolean
  /** What the component receives without the prop. Left out if there is none, or it is not known. */
  default?: unknown
  /** The choices, if the prop takes listed values only. */
  values?: unknown[]
}

/** Vue makes nothing of a definition with a flaw, so that counts as no type. */
export const typeOfProp = (definition: unknown): Alternative[] =>
  typeOf(toRule(flawOf(definition) ? null : definition))

export function describeProp([name, definition]: [string, unknown]): PropDescription {
  const options = toOptions(definition)
  const type = typeOfProp(definition)
  const prop: PropDescription = { name, type: toText(type), required: !!options.required }
  const value = defaultOf(name, options)
  if (value !== undefined) prop.default = value
  if (type.length && type.every((alternative) => 'value' in alternative)) {
    prop.values = [...new Set(type.map((alternative) => alternative.value))]
  }
  return prop
}

/**
 * The props of a component as data, with those of its `mixins` and `extends`.
 * @example describeProps(Card) // [{ name: 'title', type: 'string', required: true }]
 */
export const describeProps = (component: object): PropDescription[] =>
  propsOf(component, 'describeProps').map(describeProp)
