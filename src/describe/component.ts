// Finds the props of a component, as Vue merges them.
import { tagOf } from '../checks/report/show.js'
import { demand } from '../checks/report/warn.js'
import { isValidator } from '../options.js'

/** An object of options, or a functional component, which carries its own `props`. */
interface Component {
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
function unwrap(component: unknown): Component | undefined {
  if (typeof component !== 'function') return
  const { __vccOpts, extend, options } = component as ComponentClass
  // Vue 2 has already merged what a constructor inherits.
  return __vccOpts ?? (extend && options ? { props: options.props } : undefined)
}

/** A component has one of these, unless it is empty. A module or a map of props has none. */
const USUAL_OPTION = /^(props|mixins|extends|setup|render|ssrRender|template|name|data|methods)$/

function isComponent(value: unknown): value is Component {
  if (typeof value === 'function') return !!unwrap(value) || isFunctional(value)
  if (tagOf(value) !== 'Object' || isValidator(value)) return false
  const options = Object.entries(Object(value))
  if (!options.length) return true
  return options.some(([key, option]) => USUAL_OPTION.test(key) && !isValidator(option))
}

/** Any function may be a functional component, but for an async one and a class. */
function isFunctional(fn: object): boolean {
  const isClass = Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false
  return tagOf(fn) === 'Function' && !isClass
}

const camelize = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

function entriesOf(component: Component): [string, unknown][] {
  const { props, mixins, extends: base } = unwrap(component) ?? component
  const parts = [base, ...(mixins ?? [])]
  const inherited = parts.flatMap((part) => (part ? entriesOf(part) : []))
  if (Array.isArray(props)) return inherited.concat(props.map((name) => [name, null]))
  return inherited.concat(Object.entries(props ?? {}))
}

/** Each prop's name and definition. A later definition replaces an earlier one. */
export function propsOf(component: unknown, caller: string): [string, unknown][] {
  demand(isComponent(component), caller, 'a Vue component, such as the default export of its file')
  const entries = entriesOf(component as Component)
  return [...new Map(entries.map(([name, definition]) => [camelize(name), definition]))]
}
