import type { WhileGeneric } from './generic.js'

/**
 * Narrows a validator's own value type to the type that its context expects. This lets a helper
 * with the return type `VueTypeDef<User>` return `object()`. If `Own` already fits, it stays as it
 * is.
 */
export type InContext<Own, Wanted> = unknown extends Wanted ? Own : Narrowed<Own, Wanted>

/**
 * `InContext` for a function with a single signature, such as `arrayOf`. A subclass may override
 * that with a method that returns a validator of `Own`, and `Wanted` is generic when the two are
 * compared.
 */
export type Narrowable<Own, Wanted> = InContext<Own, Wanted> | WhileGeneric<Wanted, Own>

type Narrowed<Own, Wanted> = Own extends Wanted
  ? Own
  : [Extract<Wanted, Own>] extends [never]
    ? Own
    : Extract<Wanted, Own>
