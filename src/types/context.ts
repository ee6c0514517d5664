/**
 * The type `Own` of a validator, made to fit the type that its context declares. So a helper that
 * returns `VueTypeDef<User>` may return `object()`. A context that already fits changes nothing.
 */
export type InContext<Own, Wanted> = unknown extends Wanted ? Own : Narrowed<Own, Wanted>

type Narrowed<Own, Wanted> = Own extends Wanted
  ? Own
  : [Extract<Wanted, Own>] extends [never]
    ? Own
    : Extract<Wanted, Own>
