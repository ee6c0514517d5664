/** The part of Standard Schema v1 (https://standardschema.dev) that `schema` relies on. */
export interface StandardSchema<Input = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown
    readonly types?: { readonly input: Input } | undefined
  }
}
