import { once, hasOwn } from '../../utils.js'
import { assertArgument } from '../rules/assertions.js'
import { wrongType } from '../result/problem.js'
import { declareMembers } from '../rules/member.js'
import type { Field, ShapeCheck } from '../walk/check.js'
import { isBuiltIn, isObject } from '../walk/objects.js'
import { fitsAsPrimitive, runPart } from '../walk/run.js'
import type { Walk } from '../walk/walk.js'

export function checkShape(members: object): ShapeCheck {
  assertArgument(members, 'shape', 'an object')
  const keys = Object.keys(members)
  const getRules = declareMembers(members, (key) => ({ key }))
  const fields = once(() => getRules().map((rule, index) => ({ key: keys[index], rule })))
  return { kind: 'shape', members, fields, isLoose: false, run: runShape }
}

function runShape(this: ShapeCheck, value: unknown, walk: Walk): void {
  const object = walk.unwrap(value)
  const fields = this.fields()
  if (!isObject(object) || isUnexpectedBuiltIn(object, fields))
    return walk.fail(wrongType(value, ['Object']))
  let next = 0
  // Data mostly has its keys in the order of the fields, and then this one pass does it all.
  for (const key in object) {
    if (walk.isFull) return
    if (key === fields[next]?.key) {
      const { rule } = fields[next++]
      try {
        if (fitsAsPrimitive(rule, object[key])) continue
      } catch {
        // A getter threw, which `runPart` looks into.
      }
      runPart(rule, object, key, walk)
    } else if (!this.isLoose && !hasOwn(this.members, key) && hasOwn(object, key)) {
      walk.fail({ kind: 'unknownKey', key, fields: this.members })
    }
  }
  // The rest are in another order, getters of a class, or missing.
  for (; next < fields.length && !walk.isFull; next++) {
    const { key, rule } = fields[next]
    if (hasField(object, key)) runPart(rule, object, key, walk)
    else if (rule.required) walk.fail({ kind: 'missingField', key })
  }
}

/** A built-in is a mistake, such as a promise that nobody awaited, unless it has a field, as a `File` may. */
const isUnexpectedBuiltIn = (object: object, fields: Field[]): boolean =>
  isBuiltIn(object) && !fields.some(({ key }) => hasField(object, key))

/** What every object inherits, such as `toString`, is no field. */
const hasField = (object: object, key: string): boolean =>
  key in Object.prototype ? hasOwn(object, key) : key in object
