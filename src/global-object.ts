/**
 * The global object. Some mini-programs have no `globalThis`, and others shadow the name with
 * `undefined`. There, this returns an empty object.
 */
export const getGlobalObject = (): object => (typeof globalThis === 'object' && globalThis) || {}
