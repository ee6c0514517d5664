import { mistakeIn, mistakeInOptions, toRule, type Rule } from '../checks/tools.js'
import { toOptions } from '../options.js'
import { findProp } from '../typed-props/runtime/table-source.js'
import { rulesOf } from '../typed-props/runtime/rules.js'
import { derivedFrom, VERSION } from '../typed-props/table.js'
import { propsOf } from './component.js'
import { defaultOf } from './default.js'
import { toText, typeOf, valuesOf, type Alternative } from './notation.js'

export interface PropDescription {
  name: string
  /** The type in TypeScript's notation, with `integer` for whole numbers. */
  type: string
  required: boolean
  /**
   * What the component receives without the prop. It is left out if there is no default, or if that
   * is not known.
   */
  default?: unknown
  /** The allowed values, if the prop accepts only listed ones. */
  values?: unknown[]
}

/**
 * A prop's description, together with the structured type that its text was made from.
 * @internal
 */
export interface DescribedProp {
  prop: PropDescription
  type: Alternative[]
}

/**
 * Returns the rule of a prop that `typedProps` checks. It is built from the table, because the
 * validator may come from a library that embeds another release.
 */
function derivedRule(validator: unknown): Rule | undefined {
  const derived = derivedFrom(validator)
  if (derived?.table?.version !== VERSION) return
  const prop = findProp(derived.table, derived.name)
  return prop && rulesOf(derived.table).at(prop.type)
}

function describeProp([name, definition]: [string, unknown]): DescribedProp {
  const options = toOptions(definition)
  // Vue does not check a definition that has a mistake, so it counts as having no type.
  // `mistakeIn` leaves `mistakeInOptions` out in production, where docs are often built.
  const type = typeOf(
    derivedRule(options.validator) ??
      toRule((mistakeIn(definition) ?? mistakeInOptions(definition)) ? null : definition),
  )
  const prop: PropDescription = { name, type: toText(type), required: !!options.required }
  const value = defaultOf(name, options)
  if (value !== undefined) prop.default = value
  const values = valuesOf(type)
  if (values) prop.values = values
  return { prop, type }
}

/** @internal */
export const describeAll = (component: unknown, caller: string): DescribedProp[] =>
  propsOf(component, caller).map(describeProp)

/**
 * The props of a component as data, with those of its `mixins` and `extends`.
 * @example describeProps(Card) // [{ name: 'title', type: 'string', required: true }]
 */
export const describeProps = (component: object): PropDescription[] =>
  describeAll(component, 'describeProps').map(({ prop }) => prop)
