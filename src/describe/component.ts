// Finds the props of a component, as Vue merges them.
import { assertArgument, tagOf } from '../checks/tools.js'
import { camelize, declaredProps, unwrapClass, type Component } from '../declared-props.js'
import { isValidator } from '../options.js'

/** A component has one of these, unless it is empty. A module or a map of props has none. */
const USUAL_OPTION = /^(props|mixins|extends|setup|render|ssrRender|template|name|data|methods)$/

function isComponent(value: unknown): value is Component {
  if (typeof value === 'function') return !!unwrapClass(value) || isFunctional(value)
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

/** Each prop's name and definition. A later definition replaces an earlier one. */
export function propsOf(component: unknown, caller: string): [string, unknown][] {
  assertArgument(
    isComponent(component),
    caller,
    'a Vue component, such as the default export of its file',
  )
  const entries = declaredProps(component as Component)
  return Array.from(new Map(entries.map(([name, definition]) => [camelize(name), definition])))
}
