import { isClass, isValidator, type RuntimeOptions } from '../../options.js'
import { hasOwn, once, unique } from '../../utils.js'
import { getReporter } from '../report/reporter.js'
import { assertArgument } from '../rules/assertions.js'
import { MAX_PROBLEMS, wrongType } from '../result/problem.js'
import { declareMembers } from '../rules/member.js'
import { checksOf } from '../rules/rule.js'
import type { ShapeCheck } from '../walk/check.js'
import { isBuiltIn, isObject } from '../walk/objects.js'
import { fitsAsPrimitive, runPart } from '../walk/run.js'
import type { Walk } from '../walk/walk.js'

/** Warns about a mistake in the argument of `shape` as a whole, and returns whether there is one. */
function hasMistake(members: { validator?: unknown }): boolean {
  if (typeof members === 'function' && !isClass(members)) {
    getReporter()?.warnAboutFunctionInShape()
    return true
  }
  const isSpread = !isValidator(members) && '_vueTypes_checkList' in Object(members.validator)
  if (isSpread) getReporter()?.warnAboutSpreadInShape()
  return isSpread
}

/**
 * Checks the arguments of `pick`, `omit` or `partial`. It warns about a key that the shape lacks, and about
 * a check of the user's, which the new shape cannot keep.
 */
export function declareDerivedShape(
  callee: string,
  source: RuntimeOptions | undefined,
  keys: readonly PropertyKey[],
): void {
  const fields = source?.fields
  assertArgument(isValidator(source) && fields, callee, 'a shape')
  assertArgument(Array.isArray(keys), callee, 'an array of keys')
  if (checksOf(source?.validator).some(({ kind }) => kind === 'user'))
    getReporter()?.warnAboutDroppedCheck(callee)
  for (const key of unique(keys)) {
    if (!hasOwn(Object(fields), key)) getReporter()?.warnAboutKey(callee, key, Object(fields))
  }
}

export function checkShape(given: object): ShapeCheck {
  assertArgument(given, 'shape', 'an object')
  // After a mistake it accepts any object, so that there is only one warning.
  const isLoose = hasMistake(given)
  const members = isLoose ? {} : given
  const keys = Object.keys(members)
  const getRules = declareMembers(members, undefined)
  const fields = once(() => getRules().map((rule, index) => ({ key: keys[index], rule })))
  return { kind: 'shape', members, fields, isLoose, run: runShape }
}

function runShape(this: ShapeCheck, value: unknown, walk: Walk): void {
  const object = walk.unwrap(value)
  const fields = this.fields()
  if (!isObject(object)) return walk.fail(wrongType(value, ['Object']))
  let keys: object = object
  if (isBuiltIn(object)) {
    if (!acceptsBuiltIn(this, object)) return walk.fail(wrongType(value, ['Object']))
    // Listing the keys of a large typed array takes seconds. A loose shape needs no list, so it skips the first loop.
    if (this.isLoose) keys = {}
  }
  let next = 0
  // This is the fast path. Data usually has its keys in the order of the fields, and then one loop
  // checks everything.
  for (const key in keys) {
    if (walk.shouldStop()) return
    if (key === fields[next]?.key) {
      const { rule } = fields[next++]
      try {
        if (fitsAsPrimitive(rule, object[key])) continue
      } catch {
        // A getter threw. `runPart` reads it again and reports the error.
      }
      runPart(rule, object, key, walk)
    } else if (!this.isLoose && !hasOwn(this.members, key) && hasOwn(object, key)) {
      walk.fail({ kind: 'unknownKey', key, fields: this.members })
    }
  }
  // The remaining fields are in another order, are getters of a class, or are missing.
  for (; next < fields.length && !walk.shouldStop(); next++) {
    const { key, rule } = fields[next]
    if (hasField(object, key)) runPart(rule, object, key, walk)
    else if (rule.required) walk.fail({ kind: 'missingField', key, object, fields })
  }
}

/**
 * Whether a built-in may be meant for a shape, as a `File` may. One that has none of its fields was passed by
 * mistake, such as a promise that was not awaited. A long typed array has too many keys for an exact shape.
 */
function acceptsBuiltIn(shape: ShapeCheck, object: Record<string, unknown>): boolean {
  const fields = shape.fields()
  // The test for an index avoids listing the keys.
  const isLong = ArrayBuffer.isView(object) && String(fields.length + MAX_PROBLEMS) in object
  return (shape.isLoose || !isLong) && fields.some(({ key }) => hasField(object, key))
}

/**
 * Whether the object has a field. Members of `Object.prototype`, such as `toString`, count only as
 * own keys.
 */
const hasField = (object: object, key: string): boolean =>
  key in Object.prototype ? hasOwn(object, key) : key in object
