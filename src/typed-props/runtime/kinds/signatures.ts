import { hasOwn } from '../../../utils.js'
import { type Place, type Rule } from '../../../checks/tools.js'
import { isMarkedRaw } from '../../../vue-flags.js'
import type { Node } from '../../table.js'
import type { CountingWalk } from '../result-cache.js'
import { dataAt, runChild } from '../plain.js'
import { matches } from './pattern.js'

/** An index signature, as in `Record<string, number>`. */
export interface Signature {
  keys: Node
  rule: Rule
}

export const takesEveryKey = ({ keys }: Signature): boolean =>
  keys.kind === 'native' && keys.name === 'string'

function takesKey(signature: Signature, key: string): boolean {
  const { keys } = signature
  if (keys.kind === 'pattern') return matches(key, keys)
  if (keys.kind === 'native' && keys.name === 'number') return String(Number(key)) === key
  return takesEveryKey(signature)
}

/** Checks each field that is not declared against the index signatures that match its key. */
export function runSignatures(
  signatures: Signature[],
  declared: string[],
  object: object,
  walk: CountingWalk,
  only?: Place[],
): void {
  // Skip a component instance, because Vue warns if its keys are listed. It is recognized by a
  // `__v_skip` flag that is not an own key.
  if (isMarkedRaw(object) && !hasOwn(object, '__v_skip')) return
  const keys = only?.map(({ step }) => String(step)) ?? Object.keys(object)
  walk.count(keys.length)
  for (const key of keys) {
    if (walk.shouldStop()) return
    const value = dataAt(object, key)
    // `undefined` passes, because TypeScript accepts `{ q?: string }` as a
    // `Record<string, string>`.
    if (value === undefined || declared.includes(key)) continue
    for (const signature of signatures) {
      if (takesKey(signature, key)) runChild(signature.rule, value, key, walk, false)
    }
  }
}
