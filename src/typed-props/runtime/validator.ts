// Creates the `validator` function that Vue calls. It looks up its table at each call, so editing a
// type does not have to reload the component.
import { isLimited } from '../../checks/tools.js'
import { constructorName, isConstructor, typesOf } from '../../options.js'
import type { Derived, TableProp, Table } from '../table.js'
import { isOwnDefault, type Definition } from './defaults.js'
import { findProp, type TableSource } from './table-source.js'
import { findingsOf, reportFindings } from './check-value.js'

/** Repeats Vue's own test of a `type`, which Vue runs before the validator. */
function isOfTypes(value: unknown, types: unknown[]): boolean {
  return types.some((type) => {
    if (!isConstructor(type)) return type !== null || value === null
    if (type.name === 'Object' || typeof type === 'object')
      return typeof value === 'object' && value !== null
    if (type.name === 'Array') return Array.isArray(value)
    return typeof value === constructorName(type).toLowerCase() || value instanceof type
  })
}

export function deriveValidator(
  definition: Definition,
  name: string,
  source: TableSource,
): (value: unknown, props?: object) => boolean {
  const types = definition.type == null || definition.skipCheck ? undefined : typesOf(definition)
  const casts = typesOf(definition).includes(Boolean)

  /**
   * Whether a value is outside of what this check was made for. That is the case for a default, and
   * for a Boolean that Vue has created by casting. It is also the case for a value that the
   * original definition would have stopped, which can only arrive if the definition was widened or
   * spread into a wider one.
   */
  function isExempt(value: unknown, { isRequired }: TableProp, { isStrict }: Table): boolean {
    if (value == null && !(isStrict && (definition.required ?? isRequired))) return true
    if (types && !isOfTypes(value, types)) return true
    return (casts && typeof value === 'boolean') || isOwnDefault(definition, value)
  }

  function accepts(value: unknown, props: object | undefined): boolean {
    const table = source.table()
    const prop = findProp(table, name)
    if (!table || !prop) return true
    const findings = findingsOf(value, prop, table)
    return (
      !findings.length ||
      isExempt(value, prop, table) ||
      !reportFindings(findings, value, prop, table, isLimited(value, props))
    )
  }

  function validator(value: unknown, props?: object): boolean {
    return (
      !source.isOn() || source.defer?.(name, () => accepts(value, props)) || accepts(value, props)
    )
  }
  validator._vueTypes_derived = (): Derived => ({ table: source.table(), name })
  // With an empty list of checks, `validateType` treats the definition as if we had not changed it.
  validator._vueTypes_checkList = [] as never[]
  return validator
}
