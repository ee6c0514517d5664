// Lists the props of a component in the order in which Vue merges them. Both describe/ and
// typed-props/ use this.

/** A component's options object, or a functional component, which has `props` as a property. */
export interface Component {
  props?: string[] | Record<string, unknown>
  mixins?: Component[]
  extends?: Component
}

/** A Vue 3 class component has `__vccOpts`. A Vue 2 constructor has `extend` and `options`. */
interface ComponentClass {
  __vccOpts?: Component
  extend?: unknown
  options?: Component
}

/** Returns the options of a component that is a class or a constructor, and else `undefined`. */
export function unwrapClass(component: unknown): Component | undefined {
  if (typeof component !== 'function') return
  const { __vccOpts, extend, options } = component as ComponentClass
  // Vue 2 has already merged inherited props into `options.props`.
  return __vccOpts ?? (extend && options ? { props: options.props } : undefined)
}

export const camelize = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

/**
 * Returns the name and the definition of each prop, with inherited ones first. A name may appear
 * twice, and Vue then uses the later definition.
 */
export function declaredProps(component: Component): [string, unknown][] {
  const { props, mixins, extends: base } = unwrapClass(component) ?? component
  const parts = [base, ...(mixins ?? [])]
  const inherited = parts.flatMap((part) => (part ? declaredProps(part) : []))
  if (Array.isArray(props)) return inherited.concat(props.map((name) => [name, null]))
  return inherited.concat(Object.entries(props ?? {}))
}
