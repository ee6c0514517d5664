import { assertArgument } from '../rules/assertions.js'
import type { StandardSchema } from '../../types/standard-schema.js'
import type { Step } from '../result/place.js'
import { runUserCall } from '../walk/async.js'
import type { OpaqueCheck } from '../walk/check.js'
import { isObject, rawTypeOf } from '../walk/objects.js'
import type { Walk } from '../walk/walk.js'

interface Issue {
  message: string
  path?: readonly unknown[] | null
}

/**
 * Converts a segment of an issue's path to a step. A segment is a key or `{ key }`, and the key of a
 * `Map` entry may be any value.
 */
function stepOfSegment(segment: unknown): Step {
  const key =
    isObject(segment) && 'key' in segment ? (positionInSet(segment) ?? segment.key) : segment
  if (typeof key === 'string' || typeof key === 'number') return key
  return { key, isFromSchema: true, follow: () => undefined }
}

/**
 * Returns the position of a `Set`'s item. Valibot gives no key for it, only the set and the item.
 */
function positionInSet({ input, value }: Record<string, unknown>): number | undefined {
  if (rawTypeOf(input) !== 'Set') return
  return Array.from(input as Set<unknown>).findIndex((item) => Object.is(item, value))
}

function reportIssues(source: StandardSchema, result: unknown, walk: Walk): void {
  const { issues } = result as { issues?: readonly Issue[] }
  if (!issues) return
  // In Standard Schema, any list of issues means failure, even an empty one.
  if (!issues.length) walk.fail({ kind: 'schemaIssue', message: undefined, source })
  for (const issue of issues) {
    const { message, path } = issue
    if (walk.shouldStop()) return
    // `path` may be a library's own subclass of `Array`, on which `map` does not work.
    walk.fail(
      { kind: 'schemaIssue', message: String(message), source, issue },
      Array.from(path ?? [], stepOfSegment),
    )
  }
}

export function checkSchema(schema: StandardSchema): OpaqueCheck {
  assertArgument(schema?.['~standard'], 'schema', 'a Standard Schema')
  const handleResult = (result: unknown, walk: Walk): void => reportIssues(schema, result, walk)
  function run(value: unknown, walk: Walk): void {
    const invoke = (): unknown => schema['~standard'].validate(walk.asComponentSees(value))
    runUserCall({ source: schema, invoke, handleResult }, walk)
  }
  return { kind: 'schema', run }
}
