import type { StandardSchema } from '../../types/standard-schema.js'
import { showLiteral } from '../report/show.js'
import { demand } from '../report/warn.js'
import { judgeResult } from '../walk/async.js'
import type { OpaqueCheck } from '../walk/check.js'
import type { Walk } from '../walk/walk.js'

interface Result {
  issues?: readonly { message: string; path?: readonly unknown[] | null }[]
}

/** A segment is a key, or an object that holds one. The key of a `Map` entry may be anything. */
function keyOf(segment: unknown): PropertyKey {
  const key = segment && typeof segment === 'object' && 'key' in segment ? segment.key : segment
  return typeof key === 'string' || typeof key === 'number' ? key : showLiteral(key)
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
    judgeResult(schema['~standard'].validate(walk.asSeen(value)), judge, schema, walk)
  }
  return { kind: 'schema', run }
}
