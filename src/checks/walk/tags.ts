// Finds the tags of a union: fields such as `kind: oneOf(['img'])` that distinguish its members.
import { unique } from '../../utils.js'
import type { DecidingTag, Field, Rule } from './check.js'

/** A field that shows which member of a union a value is meant to be. */
export interface Tag {
  key: string
  /** Maps each member that has this field to the lists of values that it accepts there. */
  choices: Map<object, (readonly unknown[])[]>
  /** The number of members that this tag distinguishes from all others. */
  strength: number
}

/** Limits the search for shapes, since a union may contain itself through `lazy`. */
const MAX_NESTING = 4

/** Returns the fields of all shapes that a rule may lead to, through unions and `lazy`. */
function likelyFieldsOf(rule: Rule, nesting = 0): Field[] {
  if (nesting > MAX_NESTING) return []
  return rule.checks.flatMap((check) => {
    if (check.kind === 'shape') return check.fields()
    if (check.kind === 'union') {
      return check.members().flatMap((member) => likelyFieldsOf(member, nesting + 1))
    }
    try {
      return check.kind === 'lazy' ? likelyFieldsOf(check.target().rule, nesting + 1) : []
    } catch {
      // The function of this `lazy` threw. Running the member reports that error.
      return []
    }
  })
}

/**
 * Returns the fields that a rule always checks. Keys of `Object.prototype` are left out, since a
 * value may only inherit them.
 */
const sureFieldsOf = ({ checks: [first] }: Rule): Field[] =>
  first?.kind === 'shape' ? first.fields().filter(({ key }) => !(key in Object.prototype)) : []

function countDistinguished(choices: Tag['choices']): number {
  const valuesByMember = Array.from(choices.values(), (lists) => unique(lists.flat()))
  const takers = new Map<unknown, number>()
  for (const value of valuesByMember.flat()) takers.set(value, (takers.get(value) ?? 0) + 1)
  return valuesByMember.filter((values) => values.every((value) => takers.get(value) === 1)).length
}

/**
 * Returns the tags among the members' fields. The one that distinguishes the most members comes
 * first.
 */
function tagsOf(members: Rule[], fieldsOf: (rule: Rule) => Field[]): Tag[] {
  const byKey = new Map<string, Tag['choices']>()
  for (const member of members) {
    for (const { key, rule } of fieldsOf(member)) {
      const list = rule.checks.find((check) => check.kind === 'oneOf')?.values
      if (!list) continue
      const choices: Tag['choices'] = byKey.get(key) ?? new Map()
      byKey.set(key, choices.set(member, [...(choices.get(member) ?? []), list]))
    }
  }
  return Array.from(byKey)
    .map(([key, choices]) => ({ key, choices, strength: countDistinguished(choices) }))
    .filter(({ strength }) => strength > 0)
    .sort((a, b) => b.strength - a.strength)
}

const tagsByMembers = /* @__PURE__ */ new WeakMap<Rule[], Tag[]>()

/** Returns the tags that help to choose which member a warning blames. */
export function findTags(members: Rule[]): Tag[] {
  const tags = tagsByMembers.get(members) ?? tagsOf(members, likelyFieldsOf)
  tagsByMembers.set(members, tags)
  return tags
}

/** Returns the tag that lets a check skip members, or `false` if there is none. */
export function findDecidingTag(members: Rule[]): DecidingTag | false {
  const [tag] = tagsOf(members, sureFieldsOf)
  if (!tag || tag.strength < 2) return false
  const lists = members.map((member) => tag.choices.get(member)?.[0])
  const firstFor = new Map<unknown, number>()
  lists.forEach((list = [], index) => {
    for (const value of list) if (!firstFor.has(value)) firstFor.set(value, index)
  })
  return { key: tag.key, lists, firstFor }
}
