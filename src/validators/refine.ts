import { withRefinement } from '../checks/index.js'
import { toOptions } from '../options.js'
import { asPublicType } from '../prop/public-type.js'
import type { Refined, RefinedValue } from '../types/refine.js'
import type { Member } from '../types/member.js'
import type { CheckMessage, UserCheck } from '../types/user-check.js'
import { deriveProp } from './to-type.js'

/**
 * Returns a copy of the member with one more check, which sees only values that the member accepts.
 * @example refine(arrayOf(String), (tags) => tags.length > 0, 'must not be empty').isRequired
 */
export const refine = <M extends Member>(
  member: M,
  check: UserCheck<RefinedValue<M>>,
  message?: CheckMessage<RefinedValue<M>>,
): Refined<M> => {
  const source = toOptions(member)
  const prop = deriveProp(source._vueTypes_name ?? 'refine', source)
  return asPublicType(withRefinement(prop, member, check, message))
}
