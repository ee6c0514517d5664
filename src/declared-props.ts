// The props of a component, in the order in which Vue merges them. For describe/ and typed-props/.

/** An object of options, or a functional component, which carries its own `props`. */
export interface Component {
  props?: string[] | Record<string, unknown>
  mixins?: Component[]
  extends?: Component
}

/** A class component of Vue 3 has `__vccOpts`. A Vue 2 constructor has `extend` and `options`. */
interface ComponentClass {
  __vccOpts?: Component
  extend?: unknown
  options?: Component
}

/** The options of a component that is a constructor. */
export function unwrapClass(component: unknown): Component | undefined {
  if (typeof component !== 'function') return
  const { __vccOpts, extend, options } = component as ComponentClass
  // Vue 2 has already merged what a constructor inherits.
  return __vccOpts ?? (extend && options ? { props: options.props } : undefined)
}

export const camelize = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

/** Each name as it is written, and its definition. A later one replaces an earlier one. */
export function declaredProps(component: Component): [string, unknown][] {
  const { props, mixins, extends: base } = unwrapClass(component) ?? component
  const parts = [base, ...(mixins ?? [])]
  const inherited = parts.flatMap((part) => (part ? declaredProps(part) : []))
  if (Array.isArray(props)) return inherited.concat(props.map((name) => [name, null]))
  return inherited.concat(Object.entries(props ?? {}))
}
