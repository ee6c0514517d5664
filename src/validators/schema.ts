import { checkSchema, withChecks } from '../checks/index.js'
import { Prop } from '../prop/prop.js'
import type { VueTypeDef } from '../prop/types.js'

/** The part of Standard Schema v1 (https://standardschema.dev) that `schema` relies on. */
export interface StandardSchema<Input = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown
    readonly types?: { readonly input: Input } | undefined
  }
}

/**
 * Accepts what a zod, Valibot, ArkType or other Standard Schema accepts. No transform is applied.
 * @example schema(z.object({ mail: z.email() })).isRequired
 */
export const schema = <S extends StandardSchema>(
  source: S,
): VueTypeDef<NonNullable<S['~standard']['types']>['input']> =>
  withChecks(new Prop('schema'), checkSchema(source)) as never
