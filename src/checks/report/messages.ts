// Turns problems into the text of a warning.
import { escapeControls } from '../../escape.js'
import { unique } from '../../utils.js'
import { isRef } from '../../vue-flags.js'
import { adviceFor } from './advice.js'
import { pathTo } from '../result/place.js'
import { MAX_PROBLEMS, NO_ISSUES, type Expected, type Fault } from '../result/problem.js'
import type { Line, Listing } from './listing.js'
import { unlistedValuesOf } from './problem-keys.js'
import { classOf, truncate, show, showList, showPath } from './show.js'

const REF_ADVICE = 'it is a ref: pass its .value'

const LIMITS = {
  objects: 'too deep: more than 250,000 nested objects, so the data may have no end',
  members: 'too deep: lazy keeps making new members; write lazy(f), not lazy(() => f())',
}

const SKIPPED = {
  rest: 'the check stopped there',
  userChecks: 'your own checks stopped after ten problems',
}

/** A line names at most this many of the values that a `oneOf` has refused. */
const MAX_NAMED_VALUES = 5

/** Returns the words that follow "should". */
function formatExpected(expected: Expected): string {
  switch (expected.kind) {
    case 'type':
      return `be of type "${expected.names.join(' or ')}"`
    case 'integer':
      return 'be an integer'
    case 'oneOf':
      return `be one of ${showList(expected.values) || 'the values, but the list is empty'}`
    case 'check': {
      const { label, args } = expected
      const call = args ? `${label}(${showList(args)})` : label
      return call ? `pass its check (${truncate(call)})` : 'pass its check'
    }
  }
}

/**
 * Lists everything that a union accepts. Types share one phrase: `be of type "Number or String"`.
 */
function formatAlternatives(alternatives: Expected[]): string {
  if (alternatives.length === 0) return 'fit one of the members, but the list is empty'
  if (alternatives.length === 1) return formatExpected(alternatives[0])
  const types = alternatives.filter((expected) => expected.kind === 'type')
  const merged: Expected[] = alternatives.filter((expected) => expected.kind !== 'type')
  const names = unique(types.flatMap((type) => type.names))
  if (names.length) merged.push({ kind: 'type', names: names.sort() })
  return truncate(unique(merged.map(formatExpected)).sort().join(' or '))
}

/** Returns the remark on the received value, such as ` (got String)`. */
function formatReceived(value: unknown, showsType?: boolean): string {
  if (isRef(value)) return ` (${REF_ADVICE})`
  return showsType ? ` (got ${classOf(value)})` : ''
}

function formatFault(fault: Fault): string {
  switch (fault.kind) {
    case 'refused': {
      const got = formatReceived(fault.value, fault.showsType)
      return `value ${show(fault.value)} should ${formatAlternatives(fault.expected)}${got}`
    }
    case 'ref':
      return REF_ADVICE
    case 'wrongLength':
      return `length should be ${fault.expected} (got ${fault.length})`
    case 'missingField':
      return `required field ${show(fault.key)} is missing`
    case 'unknownKey': {
      const allowed = showList(Object.keys(fault.fields))
      return `unknown key ${show(fault.key)} (allowed: ${allowed}; .loose allows others)`
    }
    case 'schemaIssue':
      return truncate(fault.message ?? NO_ISSUES)
    case 'gaveUp':
      return LIMITS[fault.limit]
    case 'threw': {
      const refusal = fault.refusal ? `; ${formatFault(fault.refusal)}` : ''
      return `checking threw ${show(fault.error, 100)}${refusal}`
    }
  }
}

export function formatWithAdvice(fault: Fault): string {
  const advice = adviceFor(fault)
  return `${formatFault(fault)}${advice ? `; ${advice}` : ''}`
}

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** Names the other values that a `oneOf` has refused in a line, as in ` (also "deleted", "spam")`. */
function formatOtherValues(line: Line): string {
  const values = unique(unique(unlistedValuesOf(line)).map((value) => show(value)))
  if (values.length < 2) return ''
  const rest = values.length > MAX_NAMED_VALUES ? ', …' : ''
  return ` (also ${values.slice(1, MAX_NAMED_VALUES).join(', ')}${rest})`
}

function formatLine(line: Line): string {
  const [{ place, fault }] = line
  const path = place.parent ? `${showPath(pathTo(place))}: ` : ''
  const more = line.length > 1 ? `, and ${line.length - 1} more like it` : ''
  return path + formatWithAdvice(fault) + more + formatOtherValues(line)
}

/** Returns one line for a single problem. For several, it returns a count and then their lines. */
export function formatListing({ lines, total, skipped }: Listing): string[] {
  const texts = lines.slice(0, MAX_PROBLEMS).map(formatLine)
  if (total === 1 && !skipped) return texts
  const unlisted = lines.slice(MAX_PROBLEMS).flat().length
  if (unlisted) texts.push(`and ${plural(unlisted, 'other problem')}`)
  if (skipped) texts.push(SKIPPED[skipped])
  return [`${skipped ? 'at least ' : ''}${plural(total, 'problem')}`, ...texts]
}

/** Joins the lines of a warning. They hold text from users and their data, which must not add lines. */
export const joinLines = (lines: string[]): string => lines.map(escapeControls).join('\n  ')

/** Describes what was being checked, for the first line of a warning. */
export interface Subject {
  /** The validator's name. */
  name?: string
  propName?: string
  /** The file of the prop's component. */
  location?: string
  isDefault?: boolean
  /** True if the check ran after the render, so that Vue has not seen it fail. */
  isDeferred?: boolean
  advice?: string
}

function formatHeading(text: string, { name, propName, location }: Subject): string {
  const prop = propName ? ` in prop ${show(propName)}` : ''
  return `${name ? `${name} - ` : ''}${text}${prop}${location ? ` of ${location}` : ''}`
}

export function formatWarning(listing: Listing, subject: Subject): string {
  const [first, ...rest] = formatListing(listing)
  const heading = formatHeading(
    subject.isDefault ? `invalid default value: ${first}` : first,
    subject,
  )
  return joinLines([subject.advice ? `${heading}; ${subject.advice}` : heading, ...rest])
}
