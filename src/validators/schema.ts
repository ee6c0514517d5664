import { checkSchema, withChecks } from '../checks/index.js'
import type { StandardSchema } from '../checks/schema.js'
import { Prop } from '../prop/prop.js'
import type { VueTypeDef } from '../prop/types.js'

/**
 * Accepts what a zod, Valibot, ArkType or other Standard Schema accepts. No transform is applied.
 * @example schema(z.object({ mail: z.email() })).isRequired
 */
export const schema = <S extends StandardSchema>(
  source: S,
): VueTypeDef<NonNullable<S['~standard']['types']>['input']> =>
  withChecks(new Prop('schema'), checkSchema(source)) as never
