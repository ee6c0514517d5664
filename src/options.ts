/** Vue's prop options, as the run-time code sees them. The public types are in prop/types.ts. */
export interface Options {
  type?: unknown
  required?: boolean
  default?: unknown
  validator?(value: unknown, props?: object): boolean
  _vueTypes_name?: string
  fields?: object
}

/** Vue also takes a constructor, a list of them or `null` as a whole prop. */
export const toOptions = (member: unknown): Options =>
  member && typeof member === 'object' && !Array.isArray(member) ? member : { type: member }

/** The `type` of a member, always as a list. */
export const typesOf = (member: unknown): unknown[] => {
  const { type } = toOptions(member)
  return Array.isArray(type) ? type : [type]
}
