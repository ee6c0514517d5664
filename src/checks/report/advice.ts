// Advice that is appended to a warning when the message alone would be puzzling.
import { isConstructor, isValidator } from '../../options.js'
import type { Expected, Fault } from '../result/problem.js'
import { classOf, show } from './show.js'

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

export function adviceFor(fault: Fault): string | undefined {
  if (fault.kind === 'refused') {
    return fault.expected.map((expected) => adviceOn(expected, fault.value)).find(Boolean)
  }
  if (fault.kind !== 'unknownKey') return
  const { fields } = fault
  if (Array.isArray(fields) || isValidator(fields) || isConstructor(fields)) {
    return 'shape takes a map of fields, such as { id: Number }'
  }
}
