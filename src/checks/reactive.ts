// Containers are read raw: a read through a Vue proxy is slow, and subscribes the rendering parent.
// This file restores what the proxy would have shown.
import type { Call, Check, Verdict } from './check.js'
import { checkRule, runChecks, type Rule } from './rule.js'
import { gather, threw, wrongType } from './problems.js'
import { toSeen, type Marked } from './raw.js'
import { showKey } from './wording.js'

type Walk = (raw: Marked, call: Call, view?: Marked) => Verdict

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
    let value: Marked | null
    // Items and fields are read in two places, since the engine tunes each read to what it has seen.
    if (typeof key === 'number') value = raw[key] as Marked
    else {
      value = raw[key] as Marked | null
      // Below a deep proxy, a ref in a field counts as its value.
      if (view && typeof value === 'object' && value?.__v_isRef) {
        // A plain ref is read without tracking, since a readonly proxy alone offers no pause.
        value = ('_rawValue' in value ? value._value : value.value) as Marked
        if (!view.__v_isReadonly) view = undefined
      }
    }
    found = checkRule(rule, value, call, view)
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
