import type { StandardSchema } from '../types/standard-schema.js'
import { isPromise, passForNow } from './async.js'
import type { OpaqueCheck } from './check.js'
import { demand } from './report/warn.js'
import type { Walk } from './walk.js'

type Segment = PropertyKey | { key: PropertyKey }

interface Result {
  issues?: readonly { message: string; path?: readonly Segment[] }[]
}

const keyOf = (segment: Segment): PropertyKey =>
  typeof segment === 'object' ? segment.key : segment

export function checkSchema(schema: StandardSchema): OpaqueCheck {
  demand(schema?.['~standard'], 'schema', 'a Standard Schema')
  function run(value: unknown, walk: Walk): void {
    const result = schema['~standard'].validate(walk.asSeen(value))
    if (isPromise(result)) return passForNow(result, schema, walk)
    for (const { message, path = [] } of (result as Result).issues ?? []) {
      if (walk.isFull) return
      // A library's own list class may not survive `map`.
      walk.fail({ kind: 'schemaIssue', message }, Array.from(path, keyOf))
    }
  }
  return { kind: 'schema', run }
}
