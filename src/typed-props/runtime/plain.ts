// Reads plain data without side effects. The author did not write these checks, so they must run
// none of the app's code and track no reactive dependency. They read only what a server can send:
// arrays, plain objects and their data fields. Everything else passes without being read.
import { placeIn, fitsAsPrimitive, runRule, Walk } from '../../checks/tools.js'
import type { Place, Rule, Step } from '../../checks/tools.js'
import { isRef, toRaw } from '../../vue-flags.js'
import { isDefaultObject } from './defaults.js'

export const isPrimitive = (value: unknown): boolean =>
  typeof value === 'object' ? value === null : typeof value !== 'function'

/**
 * Returns the object behind Vue's proxies. Another proxy may return something for every key,
 * including `__v_raw`, so a result that is not an object is ignored.
 */
export function toRawObject(value: unknown): unknown {
  const raw = toRaw(value)
  return typeof raw === 'object' ? raw : value
}

/** This and `isPlainArray` also recognize values from another realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)
}

export const isPlainArray = (value: unknown): value is unknown[] =>
  Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value))

/** Returns the value of a data property, and `undefined` for a getter, which is not called. */
export const dataAt = (object: object, key: string): unknown =>
  Object.getOwnPropertyDescriptor(object, key)?.value

/** Runs a rule on a child of the current value. Refs and default objects pass. */
export function runChild(
  rule: Rule,
  value: unknown,
  step: Step,
  walk: Walk,
  isDeclared?: boolean,
): void {
  if (fitsAsPrimitive(rule, value) || isRef(value)) return
  const parent = walk.place
  const known = walk.problems.length
  walk.place = placeIn(parent, step, value)
  if (isDeclared !== undefined) walk.place.isDeclared = isDeclared
  runRule(rule, value, walk)
  walk.place = parent
  if (walk.problems.length > known && isDefaultObject(value)) walk.problems.length = known
}

/** A walk that also reads the tags of unions without calling getters. */
export class PlainWalk extends Walk {
  override peek(key: string, place: Place): unknown {
    const object = toRawObject(place.value)
    const value = isPlainObject(object) ? dataAt(object, key) : undefined
    return isPrimitive(value) ? value : undefined
  }
}
