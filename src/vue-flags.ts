// The marks that Vue puts on its objects. Reading one subscribes to nothing.
interface VueFlags {
  __v_raw?: object
  __v_isRef?: boolean
  __v_skip?: boolean
}

const mayHaveFlags = (value: unknown): value is VueFlags =>
  typeof value === 'object' && value !== null

/** The object behind Vue's proxies; any other value as it is. */
export function toRaw<T>(value: T): T {
  try {
    const raw = mayHaveFlags(value) && value.__v_raw
    return raw ? toRaw(raw as T) : value
  } catch {
    // A proxy that refuses to be read is not Vue's.
    return value
  }
}

export function isRef(value: unknown): boolean {
  try {
    return mayHaveFlags(value) && value.__v_isRef === true
  } catch {
    // A proxy that refuses to be read is no ref.
    return false
  }
}

export const isMarkedRaw = (value: unknown): boolean => mayHaveFlags(value) && !!value.__v_skip
