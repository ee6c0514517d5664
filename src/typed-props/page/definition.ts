// A copy of a prop's definition, with a validator. Other components may share the original.
import type { Rule } from '../../checks/tools.js'
import { toOptions, typesOf, type Options } from '../../options.js'

interface Definition extends Options {
  /** Vue's compiler sets this where a function is the default itself. */
  skipFactory?: boolean
}

/** A definition may come from another component, whose check need not hold for this one. */
export function withoutDerived(definition: unknown): unknown {
  const options = toOptions(definition)
  if (!('_vueTypes_rule' in Object(options.validator))) return definition
  const { validator: _derived, ...others } = Object.getOwnPropertyDescriptors(options)
  return Object.create(Object.getPrototypeOf(options), others as PropertyDescriptorMap)
}

export function withValidator(
  definition: unknown,
  rule: Rule,
  accepts: (value: unknown) => boolean,
  isStrict: boolean,
): Options {
  const options: Definition = toOptions(definition)
  const { isDefault, ...changes } = watchDefault(options)
  // Vue makes up a Boolean for an absent prop and for a bare attribute.
  const casts = typesOf(options).includes(Boolean)
  function validator(value: unknown): boolean {
    if (value == null ? !isStrict : casts && typeof value === 'boolean') return true
    return isDefault(value) || accepts(value)
  }
  // `describeProps` reads the rule. To `validateType` and the like, the definition is as it was.
  validator._vueTypes_rule = rule
  validator._vueTypes_checkList = [] as never[]
  // The modifiers of this library's validators are hidden keys, which a spread would lose.
  return Object.create(Object.getPrototypeOf(options), {
    ...Object.getOwnPropertyDescriptors(options),
    ...Object.getOwnPropertyDescriptors({ ...changes, validator }),
  })
}

interface Watch {
  isDefault(value: unknown): boolean
  default?: unknown
}

/** TypeScript lets a default such as `() => ({})` stand for any type, so a default is not checked. */
function watchDefault({ default: given, type, skipFactory }: Definition): Watch {
  if (typeof given !== 'function' || type === Function || skipFactory) {
    return { isDefault: (value) => given !== undefined && value === given }
  }
  const objects = new WeakSet<object>()
  let latest: unknown = objects
  return {
    isDefault: (value) => value === latest || objects.has(value as object),
    default: new Proxy(given, {
      apply(factory, self, args) {
        latest = Reflect.apply(factory, self, args)
        if (typeof latest === 'object' && latest) objects.add(latest)
        return latest
      },
    }),
  }
}
