// Recognizes common mistakes in a member, such as a schema without `schema()`.
import { isClass, isConstructor, isValidator, typesOf } from '../../options.js'
import { getReporter } from '../report/reporter.js'
import type { Mistake } from '../result/position.js'

const isSchema = (member: unknown): boolean => !!member && '~standard' in Object(member)

/** `new` works with `min.bind(null, 0)` as it does with a bound class, so only the name tells them apart. */
const isBoundCallback = (type: unknown): boolean =>
  typeof type === 'function' && !type.prototype && /^bound /.test(type.name) && !isClass(type)

function isType(member: unknown): boolean {
  // What was passed to `instanceOf` is meant as a class, whatever its name.
  const isValid = (type: unknown): boolean =>
    isConstructor(type) && (isValidator(member) || !isBoundCallback(type))
  if (typeof member !== 'object') return isValid(member)
  return typesOf(member).every(
    (type) => !type || type === true || isValid(type) || isValidator(type),
  )
}

/** Returns the reason why a value cannot be a member, or `undefined` if it can. */
export function mistakeIn(member: unknown): Mistake | undefined {
  if (isSchema(member)) return 'schema'
  return getReporter()?.mistakeInOptions(member) ?? (isType(member) ? undefined : 'notType')
}
