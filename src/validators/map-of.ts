import { checkMapOf, withCheck } from '../checks/index.js'
import { CollectionProp } from '../prop/collection-prop.js'
import { publish } from '../prop/publish.js'
import type { InferType } from '../types/infer.js'
import type { Member } from '../types/member.js'
import type { VueTypeDef } from '../types/validator.js'

/**
 * Accepts a `Map` whose keys all fit the first member, and whose values all fit the second.
 * @example mapOf(String, shape({ id: integer() })).def(new Map())
 */
export const mapOf = <K extends Member, V extends Member>(
  key: K,
  value: V,
): VueTypeDef<Map<InferType<K>, InferType<V>>> =>
  publish(withCheck(new CollectionProp('mapOf', { type: Map }), checkMapOf(key, value)))
