// Inside a generic helper, TypeScript cannot resolve a conditional type that depends on a type
// parameter, and refuses most uses of it. These types say what to use until it can. They rely on
// `infer` giving `unknown` for as long as a conditional type is unresolved.

/**
 * Gives `Exact` to the callers of a helper. The body of the helper is checked against `Assumed`.
 */
export type UntilResolved<Exact, Assumed> = [Exact] extends [infer Resolved]
  ? unknown extends Resolved
    ? Assumed
    : Resolved
  : never

/**
 * Takes an `Allowed` while `T` is a type parameter, and is `never` once `T` is known. It looks up a
 * key, because TypeScript would assign nothing to `UntilResolved` itself.
 */
export type WhileGeneric<T, Allowed> = { generic: Allowed; known: never }[UntilResolved<
  [T] extends [unknown] ? 'known' : never,
  'generic'
>]
