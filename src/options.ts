/** Vue's prop options, as the run-time code sees them. The public types are in types/. */
export interface RuntimeOptions {
  type?: unknown
  required?: boolean
  default?: unknown
  validator?(value: unknown, props?: object): unknown
  _vueTypes_name?: string
  /** The objects and functions that a `oneOf` in it lists. */
  _vueTypes_listed?: Set<unknown>
  fields?: object
}

export interface RuntimeConstructor {
  new (...args: never[]): unknown
  name: string
  /** On a stand-in of prop/union.ts, the type that it stands for. */
  _vueTypes_standsFor?: string
}

/** An arrow function, such as a `string` that lacks its `()`, is no constructor. */
export const isConstructor = (type: unknown): type is RuntimeConstructor =>
  !!(type as RuntimeConstructor | undefined)?.prototype

export const constructorName = (type: RuntimeConstructor | null): string => type?.name ?? 'null'

export const isValidator = (type: unknown): type is RuntimeOptions =>
  typeof type === 'object' && type !== null && '_vueTypes_name' in type

/** Vue also takes a constructor, a list of them or `null` as a whole prop. */
export const toOptions = (member: unknown): RuntimeOptions =>
  member && typeof member === 'object' && !Array.isArray(member) ? member : { type: member }

/** The `type` of a member, always as a list. */
export function typesOf(member: unknown): unknown[] {
  const { type } = toOptions(member)
  return Array.isArray(type) ? type : [type]
}
