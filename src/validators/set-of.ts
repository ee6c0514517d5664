import { checkSetOf, withCheck } from '../checks/index.js'
import { CollectionProp } from '../prop/collection-prop.js'
import { publish } from '../prop/publish.js'
import type { InferType } from '../types/infer.js'
import type { Member } from '../types/member.js'
import type { VueTypeDef } from '../types/validator.js'

/**
 * Accepts a `Set` whose items all fit the member.
 * @example setOf(integer()).def(new Set())
 */
export const setOf = <M extends Member>(member: M): VueTypeDef<Set<InferType<M>>> =>
  publish(withCheck(new CollectionProp('setOf', { type: Set }), checkSetOf(member)))
