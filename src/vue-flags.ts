// Reads the flags that Vue sets on its reactive objects. Reading them tracks no dependency.
interface VueFlags {
  __v_raw?: object
  __v_isRef?: boolean
  __v_skip?: boolean
}

const mayHaveFlags = (value: unknown): value is VueFlags =>
  typeof value === 'object' && value !== null

/** Returns the object behind Vue's proxies. Any other value is returned unchanged. */
export function toRaw<T>(value: T): T {
  try {
    const raw = mayHaveFlags(value) && value.__v_raw
    return raw ? toRaw(raw as T) : value
  } catch {
    // A proxy that throws on a read is not one of Vue's.
    return value
  }
}

export function isRef(value: unknown): boolean {
  try {
    return mayHaveFlags(value) && value.__v_isRef === true
  } catch {
    // A proxy that throws on a read is not a ref.
    return false
  }
}

export const isMarkedRaw = (value: unknown): boolean => mayHaveFlags(value) && !!value.__v_skip
