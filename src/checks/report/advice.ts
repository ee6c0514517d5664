// Advice that is appended to a warning when the message alone would be puzzling.
import { isConstructor, isValidator } from '../../options.js'
import type { Expected, Fault } from '../result/problem.js'
import { isBuiltIn } from '../walk/objects.js'
import { classOf, show } from './show.js'
import { findSimilarKey } from './similar-key.js'

/** An object with more keys is a map of data, in which a similar key is a coincidence. */
const MAX_KEYS = 200

function adviceOn(expected: Expected, value: unknown): string | undefined {
  if (expected.kind === 'type' && expected.names.includes(classOf(value))) {
    return 'that is another class of the same name'
  }
  if (expected.kind !== 'oneOf' || !expected.values.length) return
  if (typeof value !== 'function' && expected.values.every(isConstructor)) {
    return 'for types, use oneOfType'
  }
  const looksAlike = (item: unknown): boolean =>
    typeof item === 'object' && show(item) === show(value)
  if (typeof value === 'object' && expected.values.some(looksAlike)) {
    return 'objects are compared by identity'
  }
}

function undeclaredKeysOf(object: object, fields: { key: string }[]): string[] {
  try {
    const keys = isBuiltIn(object) ? [] : Object.keys(object)
    return keys.length > MAX_KEYS
      ? []
      : keys.filter((key) => !fields.some((one) => one.key === key))
  } catch {
    // A proxy may refuse to list its keys.
    return []
  }
}

export function adviceFor(fault: Fault): string | undefined {
  if (fault.kind === 'missingField') {
    const similar = findSimilarKey(fault.key, undeclaredKeysOf(fault.object, fault.fields))
    return similar && `the value has ${show(similar)}`
  }
  if (fault.kind === 'refused') {
    return fault.expected.map((expected) => adviceOn(expected, fault.value)).find(Boolean)
  }
  if (fault.kind !== 'unknownKey') return
  const { fields } = fault
  if (Array.isArray(fields) || isValidator(fields) || isConstructor(fields)) {
    return 'shape takes a map of fields, such as { id: Number }'
  }
}
