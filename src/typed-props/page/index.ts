// What the Vite plugin calls with a compiled component. It is served as a module of its own, which
// imports the app's copy of `vue-types`, and so warns through the app's `config`.
import { fromType, oneOfType } from '../../index.js'
import { toOptions, typesOf, type Options } from '../../options.js'
import type { Table } from '../table.js'
import { Builder } from './build.js'

interface Definition extends Options {
  /** Vue's compiler sets this where a function is the default itself. */
  skipFactory?: boolean
}

/** Vue rewrites the values of these before the component gets them. */
const NORMALIZED = ['class', 'style']

/** Gives each prop that has no `validator` the one of its type. */
export function addChecks(component: { props?: Record<string, unknown> }, table: Table): void {
  if (!component.props || Array.isArray(component.props)) return
  const builder = new Builder(table)
  // Other components may share the map of props, or a definition in it.
  const props = (component.props = { ...component.props })
  for (const { name, text, type } of table.props) {
    const options = toOptions(props[name])
    const isSkipped = !(name in props) || NORMALIZED.includes(name) || builder.takesAnything(type)
    if (isSkipped || options.validator) continue
    const built = builder.build(type)
    // A `validator` leaves a plain `type` to Vue, whose compiler may not have found it.
    const { validator } = fromType(text, built.validator ? built : oneOfType([built]))
    if (validator) props[name] = withValidator(name, options, validator, table.isStrict)
  }
}

function withValidator(
  name: string,
  options: Definition,
  check: (value: unknown, props: object) => boolean,
  isStrict: boolean,
): Definition {
  const prop = { ...options }
  const isDefault = watchDefault(prop)
  // Vue makes up a Boolean for an absent prop and for a bare attribute.
  const casts = typesOf(prop).includes(Boolean)
  function validator(value: unknown): boolean {
    if (value == null ? !isStrict : casts && typeof value === 'boolean') return true
    return isDefault(value) || check(value, { [name]: value })
  }
  // It carries the checks, as every validator of the library does.
  prop.validator = Object.assign(validator, check)
  return prop
}

/** TypeScript lets a default such as `() => ({})` stand for any type, so a default is not checked. */
function watchDefault(prop: Definition): (value: unknown) => boolean {
  const given = prop.default
  if (typeof given !== 'function' || prop.type === Function || prop.skipFactory) {
    return (value) => given !== undefined && value === given
  }
  const objects = new WeakSet<object>()
  let latest: unknown = objects
  prop.default = function (this: unknown, ...args: unknown[]): unknown {
    latest = given.apply(this, args)
    if (typeof latest === 'object' && latest) objects.add(latest)
    return latest
  }
  return (value) => value === latest || objects.has(value as object)
}
