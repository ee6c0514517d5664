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
export type Narrowable<Own, Wanted> =
  | InContext<Own, unknown extends Wanted ? unknown : MoreExact<Own, Wanted>>
  | WhileGeneric<Wanted, Own>

/**
 * The members of `Wanted` that describe the same container more exactly. A helper's context may also come
 * from a sample, as in `withDefault([], arrayOf(String))`. A sample that lacks keys or kinds of
 * item is left out.
 */
type MoreExact<Own, Wanted> = Wanted extends Own
  ? [Missing<ItemOf<Own>, ItemOf<Wanted>>, HasAnyKey<Wanted>] extends [never, HasAnyKey<Own>]
    ? Wanted
    : never
  : Wanted

type HasAnyKey<Container> = string extends keyof Container ? true : false

type ItemOf<Container> = Container extends Iterable<infer Item> ? Item : Container[keyof Container]

/** The members of `Own` that no member of `Wanted` narrows. */
type Missing<Own, Wanted> = Own extends unknown
  ? [Extract<Wanted, Own>] extends [never]
    ? Own
    : never
  : never

type Narrowed<Own, Wanted> = Own extends Wanted
  ? Own
  : [Extract<Wanted, Own>] extends [never]
    ? Own
    : Extract<Wanted, Own>
