import { MAX_PROBLEMS, type Expected, type Fault, type Problem } from './problem.js'
import { cut, show, showList, showPath, tagOf } from './show.js'

/** The words that follow "should". */
function wordExpected(expected: Expected): string {
  switch (expected.kind) {
    case 'type':
      return `be of type "${expected.names.join(' or ')}"`
    case 'integer':
      return 'be an integer'
    case 'oneOf':
      return `be one of ${showList(expected.values)}`
    case 'check':
      return expected.label ? `pass its check (${cut(expected.label)})` : 'pass its check'
  }
}

/** All that a union would take. Its types share one phrase: `be of type "Number or String"`. */
function wordAlternatives(alternatives: Expected[]): string {
  if (alternatives.length === 1) return wordExpected(alternatives[0])
  const types = alternatives.filter((expected) => expected.kind === 'type')
  const merged: Expected[] = alternatives.filter((expected) => expected.kind !== 'type')
  const names = new Set(types.flatMap((type) => type.names))
  if (names.size) merged.push({ kind: 'type', names: [...names].sort() })
  return cut([...new Set(merged.map(wordExpected))].sort().join(' or '))
}

function wordFault(fault: Fault): string {
  switch (fault.kind) {
    case 'refused': {
      const got = fault.showsType ? ` (got ${tagOf(fault.value)})` : ''
      return `value ${show(fault.value)} should ${wordAlternatives(fault.expected)}${got}`
    }
    case 'wrongLength':
      return `length should be ${fault.expected} (got ${fault.length})`
    case 'missingField':
      return `required field ${show(fault.key)} is missing`
    case 'unknownKey': {
      const allowed = showList(Object.keys(fault.fields))
      return `unknown key ${show(fault.key)} (allowed: ${allowed}; .loose allows others)`
    }
    case 'schemaIssue':
      return cut(fault.message)
    case 'gaveUp':
      return fault.reason
    case 'threw':
      return `checking threw ${show(fault.error, 100)}`
  }
}

const wordProblem = ({ path, fault }: Problem): string =>
  path.length ? `${showPath(path)}: ${wordFault(fault)}` : wordFault(fault)

/** One line for one problem, else a count and a line for each. */
export function wordProblems(problems: Problem[]): string {
  const lines = problems.slice(0, MAX_PROBLEMS).map(wordProblem)
  if (lines.length === 1) return lines[0]
  const count = problems.length > MAX_PROBLEMS ? `more than ${MAX_PROBLEMS}` : problems.length
  return [`${count} problems`, ...lines].join('\n  ')
}
