// Bit flags for the kinds of value. Each value has one kind, and a type is a set of kinds, so a
// single `&` decides most type checks. Other copies of the package read these flags in our rules, so
// their values must not change.
const STRING = 1
export const WHOLE_NUMBER = 2
const OTHER_NUMBER = 4
const BOOLEAN = 8
const FUNCTION = 16
const NULL = 32
const ARRAY = 64
const OBJECT = 128
const OTHER = 256

export const NO_KIND = 0
export const EVERY_KIND = ~NO_KIND

export function kindOf(value: unknown): number {
  if (typeof value === 'string') return STRING
  if (typeof value === 'number') return Number.isInteger(value) ? WHOLE_NUMBER : OTHER_NUMBER
  if (typeof value === 'object') {
    if (value === null) return NULL
    return Array.isArray(value) ? ARRAY : OBJECT
  }
  if (typeof value === 'boolean') return BOOLEAN
  return typeof value === 'function' ? FUNCTION : OTHER
}

/** Vue 3 recognizes these types by name, so constructors from another realm count too. */
const KINDS_BY_NAME = /* @__PURE__ */ new Map([
  ['String', STRING],
  ['Number', WHOLE_NUMBER | OTHER_NUMBER],
  ['Boolean', BOOLEAN],
  ['Function', FUNCTION],
  ['null', NULL],
  ['Array', ARRAY],
  ['Object', OBJECT],
])

export const kindsOfType = (name: string): number => KINDS_BY_NAME.get(name) ?? NO_KIND
