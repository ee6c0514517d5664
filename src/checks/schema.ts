import type { Check } from './check.js'
import { toSeen } from './raw.js'
import { dropPromise } from './user-check.js'
import { demand } from './warn.js'
import { cut, showKey } from './wording.js'

/** The part of Standard Schema v1 (https://standardschema.dev) that `schema` relies on. */
export interface StandardSchema<Input = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown
    readonly types?: { readonly input: Input } | undefined
  }
}

type Segment = PropertyKey & { key?: PropertyKey }
type Result = { issues?: readonly { message: string; path?: readonly Segment[] }[] }

export const checkSchema = (schema: StandardSchema): Check[] => {
  demand(schema?.['~standard'], 'schema', 'a Standard Schema')
  return [
    (value, call, view) => {
      const result = schema['~standard'].validate(toSeen(value, view)) as Result
      dropPromise(result, schema, call)
      // Spread first: a library's own list class may not survive `map`.
      return (
        result.issues &&
        [...result.issues].map(({ message, path = [] }) => ({
          path: [...path].map((segment) => showKey(segment.key ?? segment)).join(''),
          say: () => cut(message),
          wanted: path.length ? undefined : () => `pass its check (${cut(message)})`,
        }))
      )
    },
  ]
}
