// Nobody asked for these checks, so they run no code of the app's and subscribe to nothing. They read
// what a server can send: arrays, plain objects and their data fields. All else passes unread.
import { placeIn, fitsAsPrimitive, runRule, Walk } from '../../checks/tools.js'
import type { Place, Rule, Step } from '../../checks/tools.js'
import { isRef, toRaw } from '../../vue-flags.js'
import { isDefaultObject } from './defaults.js'

export const isPrimitive = (value: unknown): boolean =>
  typeof value === 'object' ? value === null : typeof value !== 'function'

/** The object behind Vue's proxies. A proxy that answers every key has none. */
export function toRawObject(value: unknown): unknown {
  const raw = toRaw(value)
  return typeof raw === 'object' ? raw : value
}

/** These two hold for the values of another realm as well. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)
}

export const isPlainArray = (value: unknown): value is unknown[] =>
  Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value))

/** The value of a data field. A getter gives nothing. */
export const dataAt = (object: object, key: string): unknown =>
  Object.getOwnPropertyDescriptor(object, key)?.value

/** Runs a rule on a value that is one step below the value in hand. */
export function runChild(rule: Rule, value: unknown, step: Step, walk: Walk): void {
  if (fitsAsPrimitive(rule, value) || isRef(value)) return
  const parent = walk.place
  const known = walk.problems.length
  walk.place = placeIn(parent, step, value)
  runRule(rule, value, walk)
  walk.place = parent
  if (walk.problems.length > known && isDefaultObject(value)) walk.problems.length = known
}

/** The tags of a union are plain data too. */
export class PlainWalk extends Walk {
  override peek(key: string, place: Place): unknown {
    const object = toRawObject(place.value)
    const value = isPlainObject(object) ? dataAt(object, key) : undefined
    return isPrimitive(value) ? value : undefined
  }
}
