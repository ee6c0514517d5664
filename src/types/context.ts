/**
 * Narrows a validator's own value type to the type that its context expects. This lets a helper
 * with the return type `VueTypeDef<User>` return `object()`. If `Own` already fits, it stays as it
 * is.
 */
export type InContext<Own, Wanted> = unknown extends Wanted ? Own : Narrowed<Own, Wanted>

type Narrowed<Own, Wanted> = Own extends Wanted
  ? Own
  : [Extract<Wanted, Own>] extends [never]
    ? Own
    : Extract<Wanted, Own>
