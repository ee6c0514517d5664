// Records what the source says about a prop, for `debug` and for a library's summary.
import type { Type } from 'typescript'
import { REWRITTEN_PROPS } from '../table.js'
import type { TypedProp } from './props/typed-prop.js'
import type { PropReport, SkipReason } from './protocol.js'
import { isIgnoredType } from './types/doc-tags.js'

const hasIgnoredMember = (type: Type): boolean =>
  (type.isUnion() ? type.types : [type]).some((member) => isIgnoredType(member.getSymbol()))

function findSkipReason(prop: TypedProp): SkipReason | undefined {
  if (prop.obstacle) return prop.obstacle.reason
  if (prop.types.some(hasIgnoredMember)) return 'ignored'
  if (prop.isNotListed) return 'notListed'
  if (REWRITTEN_PROPS.includes(prop.name)) return 'rewritten'
  if (prop.hasValidator === 'yes') return 'ownValidator'
}

/** `unresolvedField` is a name that does not resolve in one of the fields of the prop's type. */
export function reportOn(prop: TypedProp, unresolvedField: string | undefined): PropReport {
  const { name, obstacle, constructors, hasValidator } = prop
  const skipped = findSkipReason(prop)
  if (obstacle?.reason === 'unresolved') return { name, skipped, unresolved: obstacle.name }
  if (obstacle?.reason === 'error') return { name, skipped, error: obstacle.message }
  const unresolved = hasValidator === 'yes' ? undefined : unresolvedField
  return { name, skipped, unresolved, constructors, mayHaveValidator: hasValidator === 'maybe' }
}
