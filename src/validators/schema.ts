import { checkSchema, withCheck } from '../checks/index.js'
import { BASIC } from '../prop/modifiers.js'
import { makeProp } from '../prop/prop.js'
import { asPublicType } from '../prop/public-type.js'
import type { StandardSchema } from '../types/standard-schema.js'
import type { VueTypeDef } from '../types/validator.js'

/**
 * Accepts what a zod, Valibot, ArkType or other Standard Schema accepts. No transform is applied.
 * @example schema(z.object({ mail: z.email() })).isRequired
 */
export const schema = <S extends StandardSchema>(
  source: S,
): VueTypeDef<NonNullable<S['~standard']['types']>['input']> =>
  asPublicType(withCheck(makeProp(BASIC, 'schema'), checkSchema(source)))
