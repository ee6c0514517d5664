// How Storybook edits a prop of a given type, and how it reads one from a story's URL.
import { unique } from '../utils.js'
import { toLiteral } from './literal.js'
import { toText, valuesOf, type Alternative } from './notation.js'

/** Storybook drops a value in a URL that does not fit this. */
type UrlType =
  | { name: 'boolean' | 'number' | 'string' }
  | { name: 'enum'; value: (string | number)[] }
  | { name: 'array'; value: UrlType }
  | { name: 'object'; value: Record<string, UrlType> }
  | { name: 'other'; value: string }

type Control = 'boolean' | 'number' | 'object' | 'select' | 'text'

export interface Input {
  type: UrlType
  /** It is `false` where no control can give a valid value. Even so, `control.type` compiles. */
  control: { type: Control } | (false & { type?: undefined })
  options?: unknown[]
  mapping?: Record<string, unknown>
}

/** `any` may be every JSON value. `other` is none: a function, a `Date`, an instance. */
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

/** The kinds of value that a person can enter. */
const kindsOf = (type: Alternative[]): InputKind[] =>
  unique(type.map(inputKindOf)).filter((kind) => kind !== 'other')

const otherOf = (type: Alternative[]): UrlType => ({ name: 'other', value: toText(type) })

/** Nothing, if the type has no single kind. */
function urlTypeOf(type: Alternative[]): UrlType | undefined {
  const [name, ...others] = kindsOf(type)
  if (others.length || !name || name === 'any' || name === 'other') return
  if (name === 'array') return { name, value: urlTypeOfItems(type) }
  return name === 'object' ? { name, value: urlTypesOfFields(type) } : { name }
}

/** For mixed items, an `object` with no fields keeps the most: objects, strings and numbers. */
function urlTypeOfItems(arrays: Alternative[]): UrlType {
  const type = arrays.flatMap(({ items = [] }) => items)
  const mixed: UrlType = kindsOf(type).includes('boolean')
    ? otherOf(type)
    : { name: 'object', value: {} }
  return urlTypeOf(type) ?? mixed
}

/** Storybook takes a field that is left out here as it is. */
function urlTypesOfFields(objects: Alternative[]): Record<string, UrlType> {
  const merged = new Map<string, Alternative[]>()
  for (const [key, type] of objects.flatMap(({ fields = {} }) => Object.entries(fields))) {
    merged.set(key, [...(merged.get(key) ?? []), ...type])
  }
  const fields = Array.from(merged).map(([key, type]) => [key, urlTypeOf(type)])
  return Object.fromEntries(fields.filter(([, urlType]) => urlType))
}

const isScalar = (value: unknown): boolean => value == null || KINDS.has(typeof value)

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

const BOOLEANS: Alternative[] = [true, false].map((value) => ({ text: String(value), value }))

/** Beside other listed values, `boolean` is two more choices. */
function choicesOf(type: Alternative[]): unknown[] | undefined {
  const hasList = type.some(({ value }) => value != null && typeof value !== 'boolean')
  return valuesOf(hasList ? type.flatMap((one) => (one.text === 'boolean' ? BOOLEANS : one)) : type)
}

/** The object control edits JSON, so it is also the one for a union of several kinds. */
function controlOf([kind, ...others]: InputKind[]): Input['control'] {
  if (!kind) return false
  if (others.length) return { type: 'object' }
  if (kind === 'string') return { type: 'text' }
  return { type: kind === 'boolean' || kind === 'number' ? kind : 'object' }
}

export function inputOf(type: Alternative[]): Input {
  const choices = choicesOf(type)
  if (choices) return selectOf(choices)
  return { type: urlTypeOf(type) ?? otherOf(type), control: controlOf(kindsOf(type)) }
}
