import { pathTo, fitsAsPrimitive, wrongType } from '../../../checks/tools.js'
import type { Field, Finding, Place, Walk } from '../../../checks/tools.js'
import type { ObjectNode } from '../../table.js'
import type { CountingWalk, PartsCheck } from '../result-cache.js'
import {
  dataAt,
  isPlainArray,
  isPlainObject,
  isPrimitive,
  toRawObject,
  runChild,
} from '../plain.js'
import { fitsUnread } from './instance.js'
import { runSignatures, takesEveryKey, type Signature } from './signatures.js'

export interface Parts {
  fields: Field[]
  signatures: Signature[]
}

export interface FieldOptions {
  isStrict: boolean
  /** If this type is a member of a union, the keys that the other members declare. */
  rivalKeys?: string[]
}

const BUILT_IN_PROTOTYPES: unknown[] = [Date, Map, Promise, Set].map(({ prototype }) => prototype)

/** Whether a value is a typical mistake for an object, such as a promise that was not awaited. */
const isMistakenForObject = (value: unknown): boolean =>
  typeof value === 'function' ||
  isPlainArray(value) ||
  BUILT_IN_PROTOTYPES.includes(Object.getPrototypeOf(value))

/**
 * Whether a value that is not a plain object is accepted. Types are structural, so a string or an
 * array may match. An instance of a class always does.
 */
function fitsAsNonPlain(value: unknown, node: ObjectNode, { fields, signatures }: Parts): boolean {
  if (isPrimitive(value)) return fitsUnread(value, node)
  if (!isMistakenForObject(value)) return true
  if (!fields.length) return !signatures.some(takesEveryKey)
  const has = ({ key }: Field): boolean => key in Object(value)
  return node.isWeak ? fields.some(has) : fields.every((one) => !one.rule.required || has(one))
}

/**
 * Whether an object has none of this member's fields, but has one of another member. A member with
 * only optional fields must not accept it.
 */
const isForRival = (object: object, { keys }: ObjectNode, rivalKeys: string[]): boolean =>
  !keys.some((key) => key in object) && rivalKeys.some((key) => dataAt(object, key) !== undefined)

/**
 * Whether a field is missing. The value is read too, because a proxy may provide a field that it
 * does not list.
 */
const lacks = (object: Record<string, unknown>, key: string): boolean =>
  !(key in object) && object[key] === undefined

/** Whether the object is a store, a form or the like: it has a method that its installed type requires. */
const isMadeByPackage = (object: Record<string, unknown>, { methods }: ObjectNode): boolean =>
  !!methods?.some((key) => !lacks(object, key))

/** Whether a finding is in one of these fields of the object that the walk is at. */
const isAtKeyOf = (keys: string[], { place }: Finding, walk: Walk): boolean =>
  keys.includes(String(pathTo(place, walk.place)[0]))

function runField(
  { key, rule }: Field,
  object: Record<string, unknown>,
  fields: Field[],
  isStrict: boolean,
  walk: Walk,
): void {
  const descriptor = Reflect.getOwnPropertyDescriptor(object, key)
  if (!descriptor) {
    const isMissing = rule.required && lacks(object, key)
    return isMissing ? walk.fail({ kind: 'missingField', key, object, fields }) : undefined
  }
  const { value } = descriptor
  if (value == null ? descriptor.get || !isStrict : fitsAsPrimitive(rule, value)) return
  const known = walk.problems.length
  runChild(rule, value, key, walk)
  // A proxy may return a different value than its descriptor holds. Such a field passes, as a
  // getter does.
  if (walk.problems.length > known && !Object.is(object[key], value)) walk.problems.length = known
}

/** Creates a check that the data fields of a plain object match their members. Other keys pass. */
export function checkFields(
  node: ObjectNode,
  parts: () => Parts,
  setting: FieldOptions,
): PartsCheck {
  const { isStrict, rivalKeys } = setting

  function run(value: unknown, walk: CountingWalk, only?: Place[]): void {
    const object = toRawObject(value)
    const { fields, signatures } = parts()
    const isPlain = isPlainObject(object)
    if (
      isPlain
        ? node.isWeak && rivalKeys && isForRival(object, node, rivalKeys)
        : !fitsAsNonPlain(object, node, parts())
    ) {
      return walk.fail(wrongType(value, [node.name ?? 'Object']))
    }
    if (!isPlain || isMadeByPackage(object, node)) return
    walk.count(fields.length)
    for (let index = 0; index < fields.length && !walk.shouldStop(); index++) {
      runField(fields[index], object, fields, isStrict, walk)
    }
    if (!signatures.length) return
    const known = walk.problems.length
    runSignatures(signatures, node.keys, object, walk, only)
    // If another member of the union declares the bad key, that member is the closer match. Refusing
    // the object as a whole makes the warning describe the problem in the other member's terms.
    if (
      rivalKeys &&
      walk.problems.slice(known).some((finding) => isAtKeyOf(rivalKeys, finding, walk))
    ) {
      walk.problems.length = known
      walk.fail(wrongType(value, [node.name ?? 'Object']))
    }
  }

  // The kind decides how `describeProps` shows the type, and lets a union find its tags.
  if (node.name) return { kind: 'user', run }
  if (!node.keys.length) return { kind: 'objectOf', member: () => parts().signatures[0].rule, run }
  return { kind: 'shape', members: {}, fields: () => parts().fields, isLoose: false, run }
}
