import { flawOf, toRule, type Rule } from '../checks/tools.js'
import { toOptions } from '../options.js'
import { findProp } from '../typed-props/runtime/table-source.js'
import { rulesOf } from '../typed-props/runtime/rules.js'
import { derivedFrom, VERSION } from '../typed-props/table.js'
import { propsOf } from './component.js'
import { defaultOf } from './default.js'
import { toText, typeOf, valuesOf, type Alternative } from './notation.js'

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

/** A description, and the alternatives that its type is written from. */
export interface DescribedProp {
  prop: PropDescription
  type: Alternative[]
}

/** The type of a prop that `typedProps` checks. Only its table is the same in every release. */
function derivedRule(validator: unknown): Rule | undefined {
  const derived = derivedFrom(validator)
  if (derived?.table?.version !== VERSION) return
  const prop = findProp(derived.table, derived.name)
  return prop && rulesOf(derived.table).at(prop.type)
}

function describeProp([name, definition]: [string, unknown]): DescribedProp {
  const options = toOptions(definition)
  // Vue makes nothing of a definition with a flaw, so that counts as no type.
  const type = typeOf(
    derivedRule(options.validator) ?? toRule(flawOf(definition) ? null : definition),
  )
  const prop: PropDescription = { name, type: toText(type), required: !!options.required }
  const value = defaultOf(name, options)
  if (value !== undefined) prop.default = value
  const values = valuesOf(type)
  if (values) prop.values = values
  return { prop, type }
}

export const describeAll = (component: unknown, caller: string): DescribedProp[] =>
  propsOf(component, caller).map(describeProp)

/**
 * The props of a component as data, with those of its `mixins` and `extends`.
 * @example describeProps(Card) // [{ name: 'title', type: 'string', required: true }]
 */
export const describeProps = (component: object): PropDescription[] =>
  describeAll(component, 'describeProps').map(({ prop }) => prop)
