// A tag is a field such as `kind: oneOf(['img'])`, which says what member of a union a value is
// meant to be.
import type { Field, Rule } from './check.js'
import { isObject } from './record.js'
import type { Problem } from './report/problem.js'
import { notOneOf } from './values.js'
import type { Walk } from './walk.js'

/** A member of a union, and why the value does not fit it. */
export interface Failure {
  rule: Rule
  problems: Problem[]
}

interface Tag {
  key: string
  /** What the value has there. */
  value: unknown
  /** What each member takes there. Nothing, if it has no such tag. */
  choices: unknown[][]
  /** How many members it tells from all the others. */
  power: number
  isMatched: boolean
}

/** A union may hold itself through `lazy`, so the search for its shapes has to end somewhere. */
const MAX_NESTING = 4

function fieldsOf(rule: Rule, nesting = 0): Field[] {
  if (nesting > MAX_NESTING) return []
  return rule.checks.flatMap((check) => {
    if (check.kind === 'shape') return check.fields()
    if (check.kind === 'lazy') return fieldsOf(check.target().rule, nesting + 1)
    if (check.kind !== 'union') return []
    return check.members().flatMap((member) => fieldsOf(member, nesting + 1))
  })
}

const choicesOf = ({ rule }: Field): unknown[] =>
  rule.checks.flatMap((check) => (check.kind === 'oneOf' ? check.values : []))

function toTag(key: string, value: unknown, fieldsByMember: Field[][]): Tag {
  const choices = fieldsByMember.map((fields) =>
    fields.filter((field) => field.key === key).flatMap(choicesOf),
  )
  const isUnique = (choice: unknown): boolean =>
    choices.filter((list) => list.includes(choice)).length === 1
  const power = choices.filter((list) => list.length && list.every(isUnique)).length
  return { key, value, choices, power, isMatched: choices.flat().includes(value) }
}

/** Of the tags that the value has, the one that best tells the members apart. */
function findTag(failures: Failure[], value: unknown, walk: Walk): Tag | undefined {
  const object = walk.open(value)
  if (!isObject(object)) return
  const fieldsByMember = failures.map(({ rule }) => fieldsOf(rule))
  const tagFields = fieldsByMember.flat().filter((field) => choicesOf(field).length)
  return [...new Set(tagFields.map((field) => field.key))]
    .map((key) => toTag(key, walk.peek(object, key), fieldsByMember))
    .filter((tag) => tag.value !== undefined && tag.power > 0)
    .sort((a, b) => b.power - a.power || Number(b.isMatched) - Number(a.isMatched))[0]
}

/** The problems of the members that the value may be meant for. */
export function narrowByTag(failures: Failure[], value: unknown, walk: Walk): Problem[][] {
  const all = failures.map(({ problems }) => problems)
  const tag = failures.length > 1 && findTag(failures, value, walk)
  if (!tag) return all
  if (tag.isMatched) return all.filter((_, index) => tag.choices[index].includes(tag.value))

  // An unknown tag is one problem, in place of those of the members that have the tag.
  const untagged = all.filter((_, index) => !tag.choices[index].length)
  if (all.length - untagged.length < 2) return all
  const fault = notOneOf(tag.value, [...new Set(tag.choices.flat())])
  return [[{ path: [...walk.path, tag.key], fault }], ...untagged]
}
