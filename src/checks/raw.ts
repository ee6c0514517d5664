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
export function toRaw<T>(value: T): T {
  const raw = (value as Marked | undefined)?.__v_raw
  return raw ? toRaw(raw as T) : value
}
