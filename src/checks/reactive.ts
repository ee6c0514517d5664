// Containers are read raw: a read through a Vue proxy is slow, and subscribes the rendering parent.
// This file restores what the proxy would have shown.
import type { Call, Check, Verdict } from './check.js'
import { checkRule, runChecks, type Rule } from './rule.js'
import { gather, threw } from './problems.js'
import { toSeen, type Marked } from './raw.js'
import { showKey } from './wording.js'

/** The `push` of a reactive array. It calls `this.push` with Vue's tracking paused. */
let pausingPush: ((this: object) => unknown) | undefined

/** Runs `check` on the object behind `proxy`, so that refs and getters subscribe to nothing. */
export const checkRaw = (check: Check, proxy: Marked, call: Call, outer?: Marked): Verdict => {
  const view = outer?.__v_isReadonly ? outer : proxy.__v_isShallow ? undefined : proxy
  if (!proxy.__v_isReadonly && !proxy.__v_isShallow) pausingPush ??= toSeen([], proxy).push
  let result: [Verdict] | undefined
  const push = (): [Verdict] => (result = [runChecks([check], proxy.__v_raw, call, view)])
  pausingPush?.call({ push })
  return (result ?? push())[0]
}

/** Vue's proxies end at an object that is frozen or marked raw. */
export const viewInside = (raw: Marked, view?: Marked): Marked | undefined =>
  view && !raw.__v_skip && Object.isExtensible(raw) ? view : undefined

/** Checks one item or field of a raw object, and adds what it finds to `problems`. */
export const checkPart = (
  problems: Verdict,
  rule: Rule,
  raw: Marked,
  key: string | number,
  call: Call,
  view?: Marked,
): Verdict => {
  let found: Verdict
  try {
    const value = raw[key] as Marked | null
    // Below a deep proxy a ref counts as its value, except as an item of an array.
    found =
      view && typeof value === 'object' && value?.__v_isRef && typeof key === 'string'
        ? checkRule(rule, unwrap(value), call, view.__v_isReadonly ? view : undefined)
        : checkRule(rule, value, call, view)
  } catch (error) {
    found = threw(error)
  }
  if (!found) return problems
  // A getter may need the proxy as its `this`, to see the refs beside it unwrapped.
  return view && hasGetter(raw, key)
    ? checkPart(problems, rule, toSeen(raw, view), key, call)
    : gather(problems, found, showKey(key))
}

/** A plain ref can be read without tracking, even where no reactive proxy offers a pause. */
const unwrap = (ref: Marked): unknown => ('_rawValue' in ref ? ref._value : ref.value)

const hasGetter = (raw: object, key: PropertyKey): unknown =>
  (({}) as { __lookupGetter__(key: PropertyKey): unknown }).__lookupGetter__.call(raw, key)
