import { hasOwn } from './utils.js'

/** Vue's prop options, as the run-time code sees them. The public types are in types/. */
export interface RuntimeOptions {
  type?: unknown
  required?: boolean
  default?: unknown
  validator?(value: unknown, props?: object): unknown
  _vueTypes_name?: string
  /** The objects and functions that a `oneOf` lists anywhere inside this validator. */
  _vueTypes_listed?: Set<unknown>
  fields?: object
}

export interface RuntimeConstructor {
  new (...args: never[]): unknown
  name: string
  /** Set on the classes of placeholders.ts. It names the type that one stands for. */
  _vueTypes_standsFor?: string
}

/**
 * Whether `instanceof` takes a value as a class. Besides an ordinary class, that is a bound one, and an
 * object with `Symbol.hasInstance`. An arrow function, such as `string` without its `()`, is none.
 */
export function isConstructor(type: unknown): type is RuntimeConstructor {
  if (Object(type) !== type || isValidator(type)) return false
  if (Object(type).prototype || hasOwn(Object(type), Symbol.hasInstance)) return true
  if (typeof type === 'object') return Symbol.hasInstance in Object(type)
  try {
    // This throws unless `new` works with the function, and it does not call it.
    return !!Reflect.construct(Object, [], type as RuntimeConstructor)
  } catch {
    return false
  }
}

/**
 * Whether a value looks like a class. A function with a lower-case name is more likely a callback,
 * such as Vue 1's `coerce` option.
 */
export const isClass = (type: unknown): boolean =>
  isConstructor(type) && /^(bound )*[A-Z]/.test(type.name)

export const constructorName = (type: RuntimeConstructor | null): string =>
  type ? (type.name ?? 'Class') : 'null'

export const isValidator = (type: unknown): type is RuntimeOptions =>
  typeof type === 'object' && type !== null && '_vueTypes_name' in type

/** Converts Vue's short forms of a prop to options: a constructor, a list of them, or `null`. */
export const toOptions = (member: unknown): RuntimeOptions =>
  member && typeof member === 'object' && !Array.isArray(member) ? member : { type: member }

/** Returns the `type` of a prop definition, always as a list. */
export function typesOf(member: unknown): unknown[] {
  const { type } = toOptions(member)
  return Array.isArray(type) ? type : [type]
}
