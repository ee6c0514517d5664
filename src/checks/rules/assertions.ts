// Throws for a wrong call. The shim has none of these assertions.
import { getReporter } from '../report/reporter.js'

export function assertArgument(condition: unknown, functionName: string, expected: string): void {
  if (!condition) throw new TypeError(`[VueTypes error]: ${functionName} expects ${expected}`)
}

export function assertValues(values: unknown): void {
  const advice = getReporter()?.adviceOnEnum(values)
  assertArgument(
    Array.isArray(values),
    'oneOf',
    advice ? `an array, not an enum; ${advice}` : 'an array',
  )
}

/**
 * Members that the published package lacks. A project may have added its own under such a name,
 * so `extend` may replace each of them once.
 */
const REPLACEABLE = [
  'bigint',
  'groupWarnings',
  'lazy',
  'mapOf',
  'omit',
  'optional',
  'partial',
  'pick',
  'refine',
  'schema',
  'setOf',
  'tuple',
]

function isFree(Class: object, name: string): boolean {
  if (!REPLACEABLE.includes(name)) return !(name in Class)
  // Built-in members are configurable, and those that `extend` has added are not.
  return Object.getOwnPropertyDescriptor(Class, name)?.configurable ?? true
}

export function assertFreeName(Class: object, name: string): void {
  assertArgument(name, 'extend', "a definition with a name, such as { name: 'even' }")
  assertArgument(isFree(Class, name), 'extend', `a free name: type "${name}" already defined`)
}
