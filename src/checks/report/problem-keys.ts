// Tells which problems are the same. Folding a warning and limiting a render's warnings both use this.
//
// Two problems are the same if they have the same path, apart from positions in lists and keys of maps, and
// the same fault with the same expectation. The values may differ, but not their types:
//
//   [0].id: value "1" should be of type "Number"     These two are the same,
//   [5].id: value "2" should be of type "Number"
//   [7].id: value "null" should be of type "Number"  and this is another.
import type { Place } from '../result/place.js'
import type { Expected, Fault, Problem } from '../result/problem.js'
import { classOf, show, showList } from './show.js'

function patternOf({ step, isAtFreeKey }: Place): string {
  if (isAtFreeKey || typeof step === 'number') return '[]'
  if (typeof step === 'object') return step.isKey ? '[key]' : '[]'
  return `.${String(step)}`
}

/** Gives equal keys to problems that are the same. Keys of different instances cannot be compared. */
export class ProblemKeys {
  // Paths and lists may be long, and thousands of problems may share them. So each gets a short id once.
  private readonly idsByText = new Map<string, number>()
  private readonly idsByObject = new WeakMap<object, number>()

  keyOf({ place, fault }: Problem): string {
    return `${this.idOfPath(place)} ${this.keyOfFault(fault)}`
  }

  keyOfFault(fault: Fault): string {
    return JSON.stringify([fault.kind, this.detailsOf(fault)])
  }

  private detailsOf(fault: Fault): unknown {
    switch (fault.kind) {
      case 'refused':
        return [classOf(fault.value), fault.expected.map((one) => this.expectationOf(one))]
      case 'wrongLength':
        return fault.expected
      case 'missingField':
        return fault.key
      case 'unknownKey':
        return [fault.key, this.idOfList(fault.fields, () => Object.keys(fault.fields))]
      case 'schemaIssue':
        return fault.message
      case 'threw':
        return show(fault.error, 100)
      case 'gaveUp':
      case 'ref':
        return null
    }
  }

  private expectationOf(expected: Expected): unknown {
    if (expected.kind === 'oneOf') return this.idOfList(expected.values, () => expected.values)
    return expected.kind === 'check' ? [expected.label, showList(expected.args ?? [])] : expected
  }

  private idOfText(text: string): number {
    const id = this.idsByText.get(text) ?? this.idsByText.size + 1
    this.idsByText.set(text, id)
    return id
  }

  private idOfList(owner: object, getItems: () => readonly unknown[]): number {
    const id = this.idsByObject.get(owner) ?? this.idOfText(showList(getItems()))
    this.idsByObject.set(owner, id)
    return id
  }

  private idOfPath(place: Place): number {
    const unknown: Place[] = []
    let known = place
    for (; known.parent && !this.idsByObject.has(known); known = known.parent) unknown.push(known)
    let id = this.idsByObject.get(known) ?? 0
    for (const next of unknown.reverse()) {
      id = this.idOfText(id + patternOf(next))
      this.idsByObject.set(next, id)
    }
    return id
  }
}
