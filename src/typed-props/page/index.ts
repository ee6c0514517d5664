// The entry `vue-types/typed-props`. The code that the Vite plugin adds calls it, in a dev server and
// in a library's build. It imports the app's copy of `vue-types`, and so warns through its `config`.
import { camelize, declaredProps, type Component } from '../../declared-props.js'
import { validateType } from '../../index.js'
import { toOptions } from '../../options.js'
import { VERSION, type Table } from '../table.js'
import { withoutDerived, withValidator } from './definition.js'
import { Rules } from './rules.js'
import { saysMore } from './says-more.js'
import { acceptor } from './verdict.js'

type Definitions = Record<string, unknown>

/** Vue rewrites the values of these before the component gets them. */
const NORMALIZED = ['class', 'style']

/** To the shim, every value is valid. */
const isShim = (): boolean => validateType(String, 0, true) === true

/** The new definitions of those of these props that gain a check. */
function checked(definitions: Definitions, table: Table, rules: Rules): Definitions {
  const { file, form, isStrict, nodes } = table
  const entries = table.props.flatMap((prop) => {
    const { name, type } = prop
    if (!Object.keys(definitions).includes(name) || NORMALIZED.includes(name)) return []
    const definition = withoutDerived(definitions[name])
    const rule = !toOptions(definition).validator && rules.at(type)
    // In `<script setup>`, the rule is also all that a prop table has to go by.
    if (rule && (form === 'setup' || saysMore(type, nodes, definition))) {
      return [[name, withValidator(definition, rule, acceptor(rule, prop, file), isStrict)]]
    }
    return definition === definitions[name] ? [] : [[name, definition]]
  })
  return Object.fromEntries(entries)
}

/** A validator may be from the component that declares the prop. Without a `type`, the checker goes by the default. */
function mayInherit(definition: unknown): boolean {
  const { type, validator } = toOptions(definition)
  return type !== undefined && !validator
}

/** The options to replace. Other components may share the map of props and the mixins. */
function changesTo(component: Component, table: Table): Component {
  const rules = new Rules(table)
  const own = Object.fromEntries(declaredProps({ props: component.props }))
  const merged = new Map(declaredProps(component).map((entry) => [camelize(entry[0]), entry]))
  const inherited = Object.fromEntries(
    [...merged.values()].filter(([name, given]) => !(name in own) && mayInherit(given)),
  )
  const props = checked(own, table, rules)
  const mixin = { props: checked(inherited, table, rules) }
  return {
    ...(Object.keys(props).length && { props: { ...own, ...props } }),
    ...(Object.keys(mixin.props).length && { mixins: [...(component.mixins ?? []), mixin] }),
  }
}

/**
 * Gives each prop that has no `validator` the one of its type, and returns the component.
 * It is for the code that `typedProps` writes, which also makes the table.
 */
export function addChecks<C>(component: C, table: { version: number }): C {
  if (table.version !== VERSION || typeof component !== 'object' || !component || isShim()) {
    return component
  }
  const changes = changesTo(component, table as Table)
  // Beside a function, the options are not the component itself: Vue copies them.
  if ((table as Table).form === 'function') return { ...component, ...changes }
  // This leaves a frozen component as it is.
  for (const [key, value] of Object.entries(changes)) Reflect.set(component, key, value)
  return component
}
