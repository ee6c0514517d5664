/** The marks that Vue 3 puts on its objects. Reading one subscribes to nothing. */
export interface Marked {
  __v_raw?: Marked
  __v_isReadonly?: boolean
  __v_isShallow?: boolean
  __v_isRef?: boolean
  __v_skip?: boolean
  [key: PropertyKey]: unknown
}

/** The object behind a Vue proxy; any other value as it is. */
export const toRaw = <T>(value: T): T =>
  (value as Marked | undefined)?.__v_raw ? toRaw((value as Marked).__v_raw as T) : value

const SLOT = /* @__PURE__ */ Symbol()

/**
 * A raw value as a component sees it below the proxy `view`. Vue makes a proxy only for what is
 * read through another, so the value briefly visits a private key that nothing else depends on.
 */
export const toSeen = <T>(value: T, view?: Marked): T => {
  // A ref gets here only from an array, where it stays a ref.
  if (
    view &&
    typeof value === 'object' &&
    !(value as Marked | null)?.__v_isRef &&
    Reflect.set(toRaw(view), SLOT, value)
  ) {
    value = view[SLOT] as T
    delete toRaw(view)[SLOT]
  }
  return value
}
