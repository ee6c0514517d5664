// Chooses the Storybook control for a type, and the type by which Storybook reads a value from a
// story's URL.
import { unique } from '../utils.js'
import { toLiteral } from './literal.js'
import { toText, valuesOf, type Alternative } from './notation.js'

/** One of Storybook's own types. Storybook drops a value in a URL that does not match it. */
type UrlType =
  | { name: 'boolean' | 'number' | 'string' }
  | { name: 'enum'; value: (string | number)[] }
  | { name: 'array'; value: UrlType }
  | { name: 'object'; value: Record<string, UrlType> }
  | { name: 'other'; value: string }

type Control = 'boolean' | 'number' | 'object' | 'select' | 'text'

export interface Input {
  type: UrlType
  /**
   * This is `false` if no control can produce a valid value. Its type still allows reading
   * `control.type`.
   */
  control: { type: Control } | (false & { type?: undefined })
  options?: unknown[]
  mapping?: Record<string, unknown>
}

/**
 * `any` stands for every JSON value. `other` stands for values that JSON cannot hold, such as a
 * function or a `Date`.
 */
type InputKind = 'boolean' | 'number' | 'string' | 'array' | 'object' | 'any' | 'other'

const KINDS = new Map<string, InputKind>([
  ['any', 'any'],
  ['boolean', 'boolean'],
  ['integer', 'number'],
  ['number', 'number'],
  ['string', 'string'],
  ['unknown', 'any'],
])

function inputKindOf(alternative: Alternative): InputKind {
  if (alternative.items) return 'array'
  if (alternative.fields) return 'object'
  return KINDS.get('value' in alternative ? typeof alternative.value : alternative.text) ?? 'other'
}

/** Returns the kinds of value in a type that a user can enter in a control. */
const kindsOf = (type: Alternative[]): InputKind[] =>
  unique(type.map(inputKindOf)).filter((kind) => kind !== 'other')

const otherOf = (type: Alternative[]): UrlType => ({ name: 'other', value: toText(type) })

/** Returns `undefined` unless the type has exactly one such kind. */
function urlTypeOf(type: Alternative[]): UrlType | undefined {
  const [name, ...others] = kindsOf(type)
  if (others.length || !name || name === 'any' || name === 'other') return
  if (name === 'array') return { name, value: urlTypeOfItems(type) }
  return name === 'object' ? { name, value: urlTypesOfFields(type) } : { name }
}

/**
 * Returns the type of an array's items. For mixed items, an `object` without fields loses the
 * least: Storybook then keeps objects, strings and numbers.
 */
function urlTypeOfItems(arrays: Alternative[]): UrlType {
  const type = arrays.flatMap(({ items = [] }) => items)
  const mixed: UrlType = kindsOf(type).includes('boolean')
    ? otherOf(type)
    : { name: 'object', value: {} }
  return urlTypeOf(type) ?? mixed
}

/**
 * Returns the types of an object's fields. Storybook passes a field that is left out here
 * unchanged.
 */
function urlTypesOfFields(objects: Alternative[]): Record<string, UrlType> {
  const merged = new Map<string, Alternative[]>()
  for (const [key, type] of objects.flatMap(({ fields = {} }) => Object.entries(fields))) {
    merged.set(key, [...(merged.get(key) ?? []), ...type])
  }
  const fields = Array.from(merged).map(([key, type]) => [key, urlTypeOf(type)])
  return Object.fromEntries(fields.filter(([, urlType]) => urlType))
}

const isScalar = (value: unknown): boolean => value == null || KINDS.has(typeof value)

/**
 * Returns a select control. Its options have to be scalars, so other values are mapped from labels.
 */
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

const BOOLEANS: Alternative[] = [true, false].map((value) => ({ text: String(value), value }))

/**
 * Returns the options for a select control. Next to other listed values, `boolean` adds `true` and
 * `false`.
 */
function choicesOf(type: Alternative[]): unknown[] | undefined {
  const hasList = type.some(({ value }) => value != null && typeof value !== 'boolean')
  return valuesOf(hasList ? type.flatMap((one) => (one.text === 'boolean' ? BOOLEANS : one)) : type)
}

/**
 * Returns the control for these kinds. A union of several gets the object control, which edits any
 * JSON.
 */
function controlOf([kind, ...others]: InputKind[]): Input['control'] {
  if (!kind) return false
  if (others.length) return { type: 'object' }
  if (kind === 'string') return { type: 'text' }
  return { type: kind === 'boolean' || kind === 'number' ? kind : 'object' }
}

/** @internal */
export function inputOf(type: Alternative[]): Input {
  const choices = choicesOf(type)
  if (choices) return selectOf(choices)
  return { type: urlTypeOf(type) ?? otherOf(type), control: controlOf(kindsOf(type)) }
}
