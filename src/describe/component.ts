// Finds the props of a component, as Vue merges them.
import { assertArgument, rawTypeOf } from '../checks/tools.js'
import { camelize, declaredProps, unwrapClass, type Component } from '../declared-props.js'
import { isValidator } from '../options.js'

/**
 * The options of which a non-empty component has at least one. A module or a map of props has none.
 */
const USUAL_OPTION = /^(props|mixins|extends|setup|render|ssrRender|template|name|data|methods)$/

function isComponent(value: unknown): value is Component {
  if (typeof value === 'function') return !!unwrapClass(value) || isFunctional(value)
  if (rawTypeOf(value) !== 'Object' || isValidator(value)) return false
  const options = Object.entries(Object(value))
  if (!options.length) return true
  return options.some(([key, option]) => USUAL_OPTION.test(key) && !isValidator(option))
}

/** Whether a function can be a functional component. Async functions and classes cannot. */
function isFunctional(fn: object): boolean {
  const isClass = Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false
  return rawTypeOf(fn) === 'Function' && !isClass
}

/** Returns the name and the definition of each prop. Throws if `component` is not a component. */
export function propsOf(component: unknown, caller: string): [string, unknown][] {
  assertArgument(
    isComponent(component),
    caller,
    'a Vue component, such as the default export of its file',
  )
  const entries = declaredProps(component as Component)
  return Array.from(new Map(entries.map(([name, definition]) => [camelize(name), definition])))
}
