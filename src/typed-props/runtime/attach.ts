// Attaches the checks of a table to a component's own props, and to the props that it inherits.
import { camelize, declaredProps, type Component } from '../../declared-props.js'
import { toOptions } from '../../options.js'
import { checkedDefinition, withoutAddedRequired } from './definition.js'
import type { TableSource } from './table-source.js'
import { namesView, viewOf } from './view.js'

/**
 * Returns the definition to give to Vue. It stays the same object until the author's definition is
 * replaced.
 */
type DefinitionCache = (name: string, given: unknown) => unknown

function createDefinitionCache(source: TableSource): DefinitionCache {
  const known = new Map<string, { given: unknown; checked: unknown }>()
  return (name, given) => {
    let entry = known.get(name)
    if (!entry || entry.given !== given) {
      known.set(name, (entry = { given, checked: checkedDefinition(given, name, source) }))
    }
    return entry.checked
  }
}

function checkOwn(component: Component, checked: DefinitionCache): void {
  const { props } = component
  const changed = declaredProps({ props }).filter(([name, given]) => checked(name, given) !== given)
  if (!props || !changed.length) return
  if (Array.isArray(props))
    return setNamesView(
      component,
      namesView(props, (name) => checked(name, null)),
    )
  const view = viewOf(props, {
    keys: () => Reflect.ownKeys(props),
    get(key) {
      const given = Reflect.get(props, key)
      return typeof key === 'string' && key in props ? checked(key, given) : given
    },
  })
  // Unlike an assignment, this does not throw for a frozen component, which stays unchecked.
  Reflect.set(component, 'props', view)
}

/**
 * Sets the view through an accessor, which automatic mocks do not look into. They would copy the view
 * as an object, and the methods of the list would become props.
 */
function setNamesView(component: Component, view: string[]): void {
  const attributes = { enumerable: true, configurable: true }
  Reflect.defineProperty(component, 'props', {
    ...attributes,
    get: () => view,
    set(value) {
      Reflect.defineProperty(this, 'props', { ...attributes, value, writable: true })
    },
  })
}

/**
 * Whether an inherited prop may get a check here. One with a validator may already be checked by
 * its own component. For one without a `type`, TypeScript infers the type from the default, which
 * is too narrow.
 */
function mayInherit(definition: unknown): boolean {
  const { type, validator } = toOptions(definition)
  return type !== undefined && !validator
}

/**
 * Checks the props from `extends` and `mixins`. Those objects may be shared, so this appends one
 * more mixin that declares the props again.
 */
function checkInherited(component: Component, checked: DefinitionCache): void {
  const mixins = [...(component.mixins ?? [])]
  const last: Component = {
    get props() {
      const own = declaredProps({ props: component.props }).map(([name]) => camelize(name))
      const others = mixins.filter((mixin) => mixin !== last)
      const inherited = declaredProps({ extends: component.extends, mixins: others })
      const winners = new Map(inherited.map((entry) => [camelize(entry[0]), entry]))
      const changed = Array.from(winners.values())
        .filter(([name]) => !own.includes(camelize(name)))
        .flatMap(([name, given]) => {
          const definition = mayInherit(given) ? checked(name, given) : withoutAddedRequired(given)
          return definition === given ? [] : [[name, definition]]
        })
      return Object.fromEntries(changed)
    },
  }
  if (!declaredProps(last).length) return
  mixins.push(last)
  Reflect.set(component, 'mixins', mixins)
}

/**
 * The components that already have their checks. A factory may pass the same options many times.
 */
const attached = /* @__PURE__ */ new WeakSet<object>()

export function attach(component: unknown, source: TableSource): void {
  if (typeof component !== 'object' || !component || attached.has(component)) return
  attached.add(component)
  if ('extends' in component || 'mixins' in component) {
    checkInherited(component as Component, createDefinitionCache(source))
  }
  checkOwn(component, createDefinitionCache(source))
}
