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

/** A component has one of these, unless it is empty. A module or a map of props has none. */
const USUAL_OPTION = /^(props|mixins|extends|setup|render|ssrRender|template|name|data|methods)$/

function isComponent(value: unknown): value is Component {
  if (typeof value === 'function') return isFunctional(value)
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

/** Vue 2 has no public way to a constructor's props but an instance, which runs the user's code. */
const isVue2Constructor = (component: Component): boolean =>
  typeof component === 'function' && 'extend' in component

const camelize = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

function entriesOf(component: Component, caller: string): [string, unknown][] {
  demand(!isVue2Constructor(component), caller, 'the options given to Vue.extend, not its result')
  const { props, mixins, extends: base } = component
  const parts = [base, ...(mixins ?? [])]
  const inherited = parts.flatMap((part) => (part ? entriesOf(part, caller) : []))
  if (Array.isArray(props)) return inherited.concat(props.map((name) => [name, null]))
  return inherited.concat(Object.entries(props ?? {}))
}

/** Each prop's name and definition. A later definition replaces an earlier one. */
export function propsOf(component: unknown, caller: string): [string, unknown][] {
  demand(isComponent(component), caller, 'a Vue component, such as the default export of its file')
  const entries = entriesOf(component as Component, caller)
  return [...new Map(entries.map(([name, definition]) => [camelize(name), definition]))]
}
