import { demand } from '../report/warn.js'

/** Projects added these names themselves before the class had them, so their version wins, once. */
const REPLACEABLE = ['bigint', 'lazy', 'mapOf', 'schema', 'setOf', 'tuple']

function isFree(Class: object, name: string): boolean {
  if (!REPLACEABLE.includes(name)) return !(name in Class)
  // Unlike the class's own members, what `extend` defines is not configurable.
  return Object.getOwnPropertyDescriptor(Class, name)?.configurable ?? true
}

export function demandFreeName(Class: object, name: string): void {
  demand(name, 'extend', "a definition with a name, such as { name: 'even' }")
  demand(isFree(Class, name), 'extend', `a free name: type "${name}" already defined`)
}
