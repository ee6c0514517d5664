import { expectTypeOf } from 'expect-type'
import type { ExtractPropTypes } from 'vue'

type Seen<Props> = Props['p' & keyof Props]

/** Asserts on the type that a component sees for this definition. */
export declare function sees<Definition>(
  definition: Definition,
): ReturnType<typeof expectTypeOf<Seen<ExtractPropTypes<{ p: Definition }>>>>
