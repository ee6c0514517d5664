/** Placeholders are recognized by a key and not by identity, because each copy of the package has its own. */
interface NullableOptions {
  /** Set on the placeholder that `nullable(member)` adds. It says whether the member's `type` is `Function`. */
  _vueTypes_nullableOf?: 'function' | 'other'
}

/** Returns `undefined` unless `nullable(member)` has added this entry of a `type` list. */
export const nullableKindOf = (type: unknown): NullableOptions['_vueTypes_nullableOf'] =>
  Object(type)._vueTypes_nullableOf

/**
 * Turns an empty class into a placeholder for a union's `type` list. Every value is an instance of
 * it, so Vue lets every value through to our validator. A `null` in the list would do the same in
 * Vue 3, but Vue 2 would warn and Vue 1 would throw.
 *
 * The members are defined here and not in the class, because Babel's loose mode turns a static
 * `[Symbol.hasInstance]` into an assignment, which throws.
 */
function toPlaceholder(Class: object, standsFor: string, options?: NullableOptions): object {
  Object.assign(Class, options)
  Object.defineProperty(Class, Symbol.hasInstance, { value: () => true })
  return Object.defineProperty(Class, '_vueTypes_standsFor', {
    value: standsFor,
    configurable: true,
  })
}

/** Stands for a member that has no constructor. */
export const Anything = /* @__PURE__ */ toPlaceholder(class Anything {}, 'unknown')

/** Stands for a bare `null`. */
export const Null = /* @__PURE__ */ toPlaceholder(class Null {}, 'null')

/** Stands for `nullable()`, which also keeps an absent prop `undefined`. */
export const Nullable = /* @__PURE__ */ toPlaceholder(class Nullable {}, 'null')

/** Stands for the `null` that `nullable(member)` adds to the constructors of its member. */
export const OrNull = /* @__PURE__ */ toPlaceholder(class OrNull {}, 'null', {
  _vueTypes_nullableOf: 'other',
})

/** Takes the place of `OrNull` if the member's `type` is `Function`, so that `.def` takes a function as the value. */
export const FunctionOrNull = /* @__PURE__ */ toPlaceholder(class FunctionOrNull {}, 'null', {
  _vueTypes_nullableOf: 'function',
})

/** Returns a member's type for Vue's `type` list, which gets only ordinary classes. */
export const orAnything = (type: unknown): unknown => (Object(type).prototype ? type : Anything)
