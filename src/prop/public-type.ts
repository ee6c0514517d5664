import type { RuntimeOptions } from '../options.js'

/**
 * Casts a validator to the type that its public signature declares. The public types track things
 * that do not exist at run time, such as the value's type, so this one cast is unavoidable.
 */
export const asPublicType = <Public = never>(prop: RuntimeOptions): Public => prop as Public
