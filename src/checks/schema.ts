import type { StandardSchema } from '../validators/schema.js'
import type { Check } from './check.js'
import { isAsync, seen } from './user-check.js'
import { cut, MAX_PROBLEMS } from './wording.js'

type Segment = PropertyKey | { key: PropertyKey }
type Result = { issues?: readonly { message: string; path?: readonly Segment[] }[] }

export const checkSchema =
  (schema: StandardSchema): Check =>
  (value, call, view) => {
    const result = schema['~standard'].validate(seen(value, view)) as Result
    if (isAsync(result, schema, call) || !result.issues) return
    // `Array.from`, because a library's own list class may not survive `map` or `slice`.
    const issues = Array.from(result.issues).slice(0, MAX_PROBLEMS + 1)
    return (issues.length ? issues : [{ message: 'invalid' }]).map(({ message, path = [] }) => {
      const text = cut(`${message}`)
      return {
        path: Array.from(path, (segment) => (typeof segment === 'object' ? segment.key : segment)),
        say: () => text,
        wanted: path.length ? undefined : () => `pass its schema (${text})`,
      }
    })
  }
