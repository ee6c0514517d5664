// Measures how much of a value a member of a union explains, so that a warning blames the member that was meant.
//
// Counting a member's problems is misleading: `{ ids: ['1', '2'] }` has two for the member that declares `ids`,
// and only one, a missing field, for a member that has nothing in common with it. So the *score* counts what
// fits. It is read from the definition and the data, and runs no check and no getter.
import { constructorName } from '../../options.js'
import { toRaw } from '../../vue-flags.js'
import type { Check, Field, Rule } from '../walk/check.js'
import { descriptorOf, isBuiltIn, isObject } from '../walk/objects.js'
import { kindOf } from '../walk/value-kinds.js'
import { classOf } from './show.js'

const POINTS = {
  rightType: 1,
  declaredKey: 1,
  missingKey: -1,
  /** A value is rarely in a `oneOf` list by chance. */
  listedValue: 3,
}

/** The top of a value is enough to tell members apart. */
const MAX_DEPTH = 4
const MAX_ITEMS = 10

const sum = (numbers: number[]): number => numbers.reduce((total, one) => total + one, 0)

/** A class is compared by name, since `instanceof` may run code of the user's. */
const hasType = ({ kinds, types }: Rule, value: unknown): boolean =>
  !!(kinds & kindOf(value)) || types.map(constructorName).includes(classOf(value))

const dataAt = (object: object, key: PropertyKey): unknown => descriptorOf(object, key)?.value

/** Returns items from all over a list, since its first ones may be the bad ones. */
function sample<T>(list: T[]): T[] {
  const length = Math.min(list.length, MAX_ITEMS)
  return Array.from({ length }, (_, index) => list[Math.floor((index * list.length) / length)])
}

/** Returns some items of the container that a check expects, or `undefined` for any other value. */
function itemsOf({ kind }: Check, value: unknown): unknown[] | undefined {
  if (kind === 'tuple') return Array.isArray(value) ? value.slice(0, MAX_ITEMS) : undefined
  if (kind === 'setOf') return value instanceof Set ? sample(Array.from(value)) : undefined
  if (kind === 'mapOf') return value instanceof Map ? sample(Array.from(value.values())) : undefined
  if (kind !== 'objectOf') return Array.isArray(value) ? sample(value) : undefined
  if (isObject(value) && !isBuiltIn(value))
    return sample(Object.keys(value)).map((key) => dataAt(value, key))
}

/** Scores the values at one depth. It caches them, since the members of nested unions share their parts. */
class Scorer {
  private readonly cache = new Map<Rule, Map<unknown, number>>()
  private readonly deeper?: Scorer

  constructor(depth: number) {
    if (depth < MAX_DEPTH) this.deeper = new Scorer(depth + 1)
  }

  /** A value of the wrong type scores zero. */
  score(rule: Rule, value: unknown): number {
    if (value == null && !rule.required) return POINTS.rightType
    if (!hasType(rule, value)) return 0
    const scores = this.cache.get(rule) ?? new Map<unknown, number>()
    if (!scores.has(value)) {
      // The zero ends the recursion of a union that contains itself.
      this.cache.set(rule, scores.set(value, 0))
      const ofChecks = rule.checks.flatMap((check) => this.scoreCheck(check, toRaw(value)) ?? [])
      scores.set(value, ofChecks.length ? Math.max(...ofChecks) : POINTS.rightType)
    }
    return scores.get(value) ?? 0
  }

  /** Returns `undefined` for a check whose data says nothing about the value. */
  private scoreCheck(check: Check, value: unknown): number | undefined {
    switch (check.kind) {
      case 'oneOf':
        return check.values.includes(value) ? POINTS.rightType + POINTS.listedValue : 0
      case 'union':
        return Math.max(0, ...check.members().map((member) => this.score(member, value)))
      case 'lazy':
        return this.score(check.target().rule, value)
      case 'shape':
        if (!isObject(value)) return 0
        return POINTS.rightType + sum(check.fields().map((field) => this.scoreField(field, value)))
      case 'arrayOf':
      case 'objectOf':
      case 'setOf':
        return this.scoreItems(itemsOf(check, value), () => check.member())
      case 'mapOf':
        return this.scoreItems(itemsOf(check, value), () => check.members()[1])
      case 'tuple':
        return this.scoreItems(itemsOf(check, value), (index) => check.members()[index])
    }
  }

  private scoreField({ key, rule }: Field, object: object): number {
    const descriptor = descriptorOf(object, key)
    if (descriptor?.get) return POINTS.declaredKey
    if (descriptor?.value === undefined) return rule.required ? POINTS.missingKey : 0
    return POINTS.declaredKey + this.scorePart(rule, descriptor.value)
  }

  private scoreItems(items: unknown[] | undefined, ruleAt: (index: number) => Rule): number {
    if (!items) return 0
    const scores = items.map((item, index) => this.scorePart(ruleAt(index), item))
    // Each item that fits counts the same, or one object would outweigh several strings. Its score decides ties.
    return POINTS.rightType + sum(scores.map((score) => Number(score > 0) + score / 100))
  }

  private scorePart(rule: Rule | undefined, value: unknown): number {
    return rule && this.deeper ? this.deeper.score(rule, value) : 0
  }
}

/** Returns the score of the best of these members. */
export function scoreOf(members: Rule[], value: unknown): number {
  const scorer = new Scorer(0)
  try {
    return Math.max(...members.map((member) => scorer.score(member, value)))
  } catch {
    // A proxy or the function of a `lazy` threw. The check has reported that, if it matters.
    return 0
  }
}

/** Whether a member hides what it declares, as a schema does, so that its score says nothing. */
export const isOpaque = ({ checks }: Rule): boolean =>
  checks.some((check) => {
    if (check.kind === 'union') return check.members().some(isOpaque)
    return check.kind === 'schema' || (check.kind === 'user' && checks.length === 1)
  })
