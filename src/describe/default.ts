// Works out the value that a component receives for an absent prop, by the rules of Vue 3.
import { isConstructor, typesOf, type RuntimeOptions } from '../options.js'

/**
 * Calls a default factory. Returns `undefined` if it throws, or if it needs a component: the other
 * props, or Vue 2's `this`.
 */
function resultOf(factory: (this: object, props: object) => unknown): unknown {
  let needsComponent = false
  function refuse(): never {
    needsComponent = true
    throw new Error('There is no component yet')
  }
  const noComponent = new Proxy({}, { get: refuse, has: refuse, ownKeys: refuse })
  try {
    const result = factory.call(noComponent, noComponent)
    return needsComponent ? undefined : result
  } catch {
    return undefined
  }
}

const hyphenate = (name: string): string => name.replace(/\B[A-Z]/g, '-$&').toLowerCase()

export function defaultOf(name: string, options: RuntimeOptions): unknown {
  const types = typesOf(options)
    .filter(isConstructor)
    .map((type) => type.name)
  if (!('default' in options)) return types.includes('Boolean') ? false : undefined

  const given = options.default
  const isFactory = typeof given === 'function' && options.type !== Function
  const value = isFactory ? resultOf(given as () => unknown) : given
  // Vue applies Boolean casting to a default too, as it does to a bare attribute.
  const isBare = value === '' || value === hyphenate(name)
  const castsToTrue = types.find((type) => type === 'Boolean' || type === 'String') === 'Boolean'
  return isBare && castsToTrue ? true : value
}
