// Prints the warnings about mistakes in a definition, each with its fix.
import type { Flaw, Position } from '../result/position.js'
import { show } from './show.js'
import { warn } from './warn.js'

/** Returns what to call an argument, and the call to write, with `fixed` in its place. */
function describeArgument({ callee, key }: Position, fixed: string): [string, string] {
  if (callee === 'validateType') return ['the type to validate against', fixed]
  if (callee === 'lazy') return ['the member that lazy returns', `lazy(() => ${fixed})`]
  if (!key) return [`the argument of ${callee}`, `${callee}(${fixed})`]
  if (key === 'value') return [`the second argument of ${callee}`, `${callee}(…, ${fixed})`]
  if (!/^\d/.test(key)) return [`the first argument of ${callee}`, `${callee}(${fixed}, …)`]
  const before = key === '0' ? '' : '…, '
  return [`the member at index ${key} of ${callee}`, `${callee}([${before}${fixed}])`]
}

function adviceForNonType(member: unknown): string {
  if (typeof member === 'function') return '; a validator needs its call, as in string()'
  return typeof member === 'string' || typeof member === 'number' ? '; for values, use oneOf' : ''
}

function formatFlaw(flaw: Flaw, member: unknown, position: Position): string {
  const subject = `member ${show(position.key ?? position.callee)}`
  if (flaw === 'enum')
    return `${subject} looks like an enum; for its values, use oneOf(Object.values(…))`
  if (flaw === 'notType')
    return `${subject} is not a type: ${show(member)}${adviceForNonType(member)}`
  if (!position.callee) return `${subject} needs ${flaw}() around it`
  const fixed = flaw === 'shape' ? 'shape({ … })' : 'schema(…)'
  const [argument, call] = describeArgument(position, fixed)
  return `${argument} needs ${flaw}() around it: write ${call}`
}

export const warnAboutMember = (flaw: Flaw, member: unknown, position: Position): void =>
  warn(formatFlaw(flaw, member, position))

export const warnAboutValidatorsInOneOf = (): void =>
  warn('oneOf takes values, not validators: use oneOfType')
