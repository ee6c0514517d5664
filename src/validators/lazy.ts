import { checkLazy, withCheck } from '../checks/index.js'
import { BASIC } from '../prop/modifiers.js'
import { makeProp } from '../prop/prop.js'
import { asPublicType } from '../prop/public-type.js'
import type { InferType } from '../types/infer.js'
import type { Member } from '../types/member.js'
import type { VueTypeDef } from '../types/validator.js'

/**
 * Accepts what the member accepts, and reads that member on first use, so it can hold itself.
 * @example const node = shape({ label: String, children: arrayOf(lazy(() => node)) })
 */
export const lazy = <M extends Member>(getMember: () => M): VueTypeDef<InferType<M>> =>
  asPublicType(withCheck(makeProp(BASIC, 'lazy'), checkLazy(getMember)))
