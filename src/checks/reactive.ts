// Containers are read raw: a read through a Vue proxy is slow, and subscribes the rendering parent.
// This file restores what the proxy would have shown.
import type { Call, Check, Verdict } from './check.js'
import { checkRule, runChecks, type Rule } from './rule.js'
import { gather, threw, wrongType } from './problems.js'
import { toSeen, type Marked } from './raw.js'
import { showKey } from './wording.js'

/** Once found, the `push` of a reactive array: it calls `this.push` with Vue's tracking paused. */
let pausingPush: (this: object) => unknown = [].push

/** Runs `walk` so that the refs and getters that it reads subscribe to nothing. */
const untracked = (walk: Walk, raw: Marked, call: Call, view: Marked): Verdict => {
  if (pausingPush === [].push) pausingPush = toSeen([], view).push
  let result: [Verdict] | undefined
  const push = (): [Verdict] => (result = [runChecks([walk as Check], raw, call, view)])
  pausingPush.call({ push })
  return (result ?? push())[0]
}

export type Walk = (raw: Marked, call: Call, view?: Marked) => Verdict

/** A check that refuses a value of another type, and lets `walk` read the raw object. */
export const container =
  (type: string, isType: (value: unknown) => boolean, walk: Walk): Check =>
  (value, call, outer) => {
    let raw = value as Marked
    let view = outer
    for (; raw?.__v_raw; raw = raw.__v_raw) {
      // A readonly proxy wraps the reactive ones below it. Any other proxy starts anew.
      if (!view?.__v_isReadonly || raw.__v_isReadonly) view = raw.__v_isShallow ? undefined : raw
    }
    if (!isType(raw)) return wrongType(raw, [type])
    // Vue's proxies end at an object that is frozen or marked raw.
    if (view && (raw.__v_skip || !Object.isExtensible(raw))) view = undefined
    return view && !outer ? untracked(walk, raw, call, view) : walk(raw, call, view)
  }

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
    // A plain ref is read without tracking, since a readonly proxy alone offers no pause.
    found =
      view && typeof value === 'object' && value?.__v_isRef && typeof key === 'string'
        ? checkRule(
            rule,
            '_rawValue' in value ? value._value : value.value,
            call,
            view.__v_isReadonly ? view : undefined,
          )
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

const hasGetter = (raw: object, key: PropertyKey): unknown =>
  (({}) as { __lookupGetter__(key: PropertyKey): unknown }).__lookupGetter__.call(raw, key)
