import { checkLazy, withChecks } from '../checks/index.js'
import type { InferType } from '../prop/infer.js'
import { Prop } from '../prop/prop.js'
import type { Member } from '../prop/member.js'
import type { VueTypeDef } from '../prop/types.js'

/**
 * Accepts what the member accepts, and reads that member on first use, so it can hold itself.
 * @example const node = shape({ label: String, children: arrayOf(lazy(() => node)) })
 */
export const lazy = <M extends Member>(getMember: () => M): VueTypeDef<InferType<M>> =>
  withChecks(new Prop('lazy'), checkLazy(getMember)) as never
