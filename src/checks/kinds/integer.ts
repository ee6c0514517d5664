import type { IntegerCheck } from '../walk/check.js'
import type { Walk } from '../walk/walk.js'

export const checkInteger = (): IntegerCheck => ({ kind: 'integer', run: runInteger })

function runInteger(value: unknown, walk: Walk): void {
  if (Number.isInteger(value)) return
  walk.fail({ kind: 'refused', value, expected: [{ kind: 'integer' }] })
}
