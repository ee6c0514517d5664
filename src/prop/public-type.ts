import type { Options } from '../options.js'

/**
 * Gives a validator the type that its public signature declares. This is the one cast between the
 * two worlds: the public types track a value type and marks that do not exist at run time.
 */
export const publish = <Public = never>(prop: Options): Public => prop as Public
