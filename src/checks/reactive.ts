// Containers are read raw: a read through a Vue proxy is slow, and subscribes the rendering parent.
// This file restores what the proxy would have shown.
import type { Call, Check, Verdict, View } from './check.js'
import { threw } from './problems.js'
import { toRaw, type Marked } from './raw.js'
import { checkMember, type Rule } from './rule.js'
import { attempt } from './run.js'

const SLOT = /* @__PURE__ */ Symbol()

/** The `push` of a reactive array. It calls `this.push` with Vue's tracking paused. */
let pausingPush: ((this: object) => unknown) | undefined

/** Vue makes a proxy only for what is read through another, so the value visits a private key. */
function viewOf(proxy: Marked): View {
  const view: View = (value) => {
    const host = toRaw(proxy)
    if (!Reflect.set(host, SLOT, value)) return value
    const result = proxy[SLOT] as typeof value
    delete host[SLOT]
    return result
  }
  view.isReadonly = proxy.__v_isReadonly
  return view
}

/** Runs `check` on the object behind `proxy`. Computed refs and getters subscribe to nothing. */
export function checkRaw(check: Check, proxy: Marked, call: Call, outer?: View): Verdict {
  let deep: Marked | undefined = proxy
  while (deep?.__v_isShallow) deep = deep.__v_raw
  const own = deep?.__v_raw && viewOf(deep)
  const view = outer?.isReadonly && !proxy.__v_isReadonly ? outer : own
  const run = (): Verdict[] => [attempt(() => check(toRaw(proxy), call, view))]

  if (own && !pausingPush) {
    const { push } = own([])
    if (push !== [].push) pausingPush = push
  }
  let result: Verdict[] | undefined
  pausingPush?.call({ push: () => (result = run()) })
  return (result ?? run())[0]
}

/** Vue's proxies end at an object that is frozen or marked raw. */
export const viewInside = (raw: Marked, view?: View): View | undefined =>
  view && !raw.__v_skip && Object.isExtensible(raw) ? view : undefined

/** Checks one property of a raw object. Below a deep proxy a ref there counts as its value. */
export function checkProperty(
  rule: Rule,
  raw: Marked,
  key: string,
  call: Call,
  view?: View,
): Verdict {
  let problems: Verdict
  try {
    const value = raw[key] as Marked | null
    problems =
      view && typeof value === 'object' && value?.__v_isRef
        ? checkMember(rule, unwrap(value), call, view.isReadonly ? view : undefined)
        : checkMember(rule, value, call, view)
  } catch (error) {
    problems = threw(error)
  }
  // A getter may need the proxy as its `this`, to see the refs beside it unwrapped.
  return problems && view && hasGetter(raw, key)
    ? checkProperty(rule, view(raw), key, call)
    : problems
}

/** A plain ref can be read without tracking, even where no reactive proxy offers a pause. */
const unwrap = (ref: Marked): unknown => ('_rawValue' in ref ? ref._value : ref.value)

const hasGetter = (raw: object, key: string): unknown =>
  (({}) as { __lookupGetter__(key: string): unknown }).__lookupGetter__.call(raw, key)
