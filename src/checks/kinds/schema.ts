import type { StandardSchema } from '../../types/standard-schema.js'
import { showLiteral, tagOf } from '../report/show.js'
import { demand } from '../report/warn.js'
import { runQuestion } from '../walk/async.js'
import type { OpaqueCheck } from '../walk/check.js'
import { isObject } from '../walk/objects.js'
import type { Walk } from '../walk/walk.js'

interface Result {
  issues?: readonly { message: string; path?: readonly unknown[] | null }[]
}

/** A segment is a key, or an object that holds one. The key of a `Map` entry may be anything. */
function keyOf(segment: unknown): PropertyKey {
  const key = isObject(segment) && 'key' in segment ? (positionOf(segment) ?? segment.key) : segment
  return typeof key === 'string' || typeof key === 'number' ? key : showLiteral(key)
}

/** Valibot has no key for an item of a `Set`, but gives the set and the item. */
function positionOf({ input, value }: Record<string, unknown>): number | undefined {
  if (tagOf(input) !== 'Set') return
  return Array.from(input as Set<unknown>).findIndex((item) => Object.is(item, value))
}

function judge(result: unknown, walk: Walk): void {
  const { issues } = result as Result
  if (!issues) return
  // A list of issues means failure, even an empty one.
  if (!issues.length) walk.fail({ kind: 'schemaIssue', message: 'its schema refuses it' })
  for (const { message, path } of issues) {
    if (walk.isFull) return
    // A library's own list class may not survive `map`.
    walk.fail({ kind: 'schemaIssue', message: String(message) }, Array.from(path ?? [], keyOf))
  }
}

export function checkSchema(schema: StandardSchema): OpaqueCheck {
  demand(schema?.['~standard'], 'schema', 'a Standard Schema')
  function run(value: unknown, walk: Walk): void {
    const ask = (): unknown => schema['~standard'].validate(walk.asSeen(value))
    runQuestion({ source: schema, ask, judge }, walk)
  }
  return { kind: 'schema', run }
}
