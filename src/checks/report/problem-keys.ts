// Tells which problems are the same, so that repeats can be counted instead of printed.
//
// Two problems are the same if one check has failed for both, at the same path apart from positions in lists
// and keys of maps, on values of the same type. The wording does not count, since it may hold the value.
//
//   [0].id: value "1" should be of type "Number"     These two are the same,
//   [5].id: value "2" should be of type "Number"
//   [7].id: value "null" should be of type "Number"  and this is another.
import { unique } from '../../utils.js'
import { toRaw } from '../../vue-flags.js'
import type { Place } from '../result/place.js'
import type { Expected, Fault, Problem, SchemaIssue } from '../result/problem.js'
import { classOf, show, showList, showLiteral } from './show.js'

/** Only this many of a path's last steps are compared, since recursive data may be very deep. */
const MAX_STEPS = 50

/** The start of a message from another build that differs only by the value. */
const VALUE_OF_WRONG_TYPE = /^value ".*" (?=should be (of type|an integer))/

const ids = /* @__PURE__ */ new WeakMap<object, number>()
let lastId = 0

/** Returns a number that stands for an object in a key. */
function idOf(object: object | undefined): number {
  if (object && !ids.has(object)) ids.set(object, ++lastId)
  return (object && ids.get(object)) ?? 0
}

function patternOfStep({ step, isDeclared = typeof step === 'string' }: Place): string {
  if (isDeclared) return `.${String(step)}`
  return typeof step === 'object' && step.isKey ? '[key]' : '[]'
}

function patternOfPath(place: Place): string {
  let pattern = ''
  for (let at = place, steps = 0; at.parent && steps < MAX_STEPS; at = at.parent, steps++)
    pattern = patternOfStep(at) + pattern
  return pattern
}

/** Returns the value at a place. A schema gives only the path of an issue, so its value is looked up. */
function valueAt({ parent, step, value }: Place, steps = 0): unknown {
  if (value !== undefined || !parent || typeof step === 'object' || steps > MAX_STEPS) return value
  try {
    return Object.getOwnPropertyDescriptor(toRaw(valueAt(parent, steps + 1)), step)?.value
  } catch {
    // The parent is missing too, or is a proxy that throws.
  }
}

function keyOfExpected(expected: Expected): unknown {
  if (expected.kind === 'type') return expected.names
  if (expected.kind === 'check') return idOf(expected.source) || expected.label
  // A union makes a new list for each unknown tag, so a list is known by its first values.
  return expected.kind === 'oneOf' ? showList(expected.values.slice(0, 10)) : expected.kind
}

/** Standard Schema has no name for the constraint that has failed. zod, Valibot and ArkType give it in these keys. */
const CONSTRAINT_KEYS = ['code', 'type', 'format', 'pattern', 'requirement', 'predicate', 'rule']

function constraintOf({ issue, message = '' }: SchemaIssue, value: unknown): unknown[] {
  const details: Record<string, unknown> = Object(issue)
  // zod tells its refinements apart only by their messages, so those are compared without the value and numbers.
  if (details.code === 'custom')
    return [withoutWord(message, show(value, 100).slice(1, -1)).replace(/-?\d[\d.]*/g, '')]
  return CONSTRAINT_KEYS.map((key) => {
    const detail = details[key]
    return typeof detail === 'function' ? idOf(detail) : show(detail)
  })
}

/** Removes a text wherever it is not a part of a longer word. */
const withoutWord = (text: string, word: string): string =>
  text.replace(new RegExp(`(^|\\W)${word.replace(/\W/g, '\\$&')}(?!\\w)`, 'g'), '$1')

function detailsOf(fault: Fault, place: Place): unknown[] {
  switch (fault.kind) {
    case 'refused':
      return [classOf(fault.value), ...fault.expected.map(keyOfExpected)]
    case 'wrongLength':
      return [fault.expected]
    case 'missingField':
    case 'unknownKey':
      return [fault.key]
    case 'schemaIssue': {
      if (!fault.source) return [fault.message?.replace(VALUE_OF_WRONG_TYPE, '')]
      const value = valueAt(place)
      return [classOf(value), idOf(fault.source), ...constraintOf(fault, value)]
    }
    case 'threw':
      return [classOf(place.value), idOf(fault.source)]
    case 'gaveUp':
    case 'ref':
      return []
  }
}

/** Returns a key for what is wrong, without the path. */
export const keyOfFault = ({ place, fault }: Problem): string =>
  `${fault.kind} ${detailsOf(fault, place).join(' ')}`

/** Returns equal keys for problems that are the same. */
export const keyOfProblem = (problem: Problem): string =>
  `${patternOfPath(problem.place)} ${keyOfFault(problem)}`

/** Returns the values that a `oneOf` has refused among these problems. Each may need a fix of its own. */
export const unlistedValuesOf = (problems: Problem[]): unknown[] =>
  problems.flatMap(({ fault }) =>
    fault.kind === 'refused' && fault.expected.some(({ kind }) => kind === 'oneOf')
      ? [fault.value]
      : [],
  )

/** Returns equal keys for two values that have the same problems, however often each. */
export const keyOfProblems = (problems: Problem[]): string =>
  unique([...problems.map(keyOfProblem), ...unlistedValuesOf(problems).map(showLiteral)])
    .sort()
    .join('\n')
