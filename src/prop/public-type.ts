import type { RuntimeOptions } from '../options.js'

/**
 * Gives a validator the type that its public signature declares. This is the one cast between the
 * two worlds: the public types track a value type and marks that do not exist at run time.
 */
export const asPublicType = <Public = never>(prop: RuntimeOptions): Public => prop as Public
