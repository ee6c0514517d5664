// Creates the `validator` function that Vue calls. It looks up its table at each call, so editing a
// type does not have to reload the component.
import { isOfType, ruleOf } from '../../checks/tools.js'
import { typesOf } from '../../options.js'
import type { Derived, TableProp, Table } from '../table.js'
import { isOwnDefault, type Definition } from './defaults.js'
import { findProp, type TableSource } from './table-source.js'
import { failureOf, reportFailure } from './check-value.js'

/** Whether Vue's own test of the `type` lets a value through. It takes an array for an `Object`. */
function passesVue({ type, skipCheck }: Definition, value: unknown): boolean {
  const rule = ruleOf({ type: skipCheck ? null : type }, [])
  return isOfType(rule, value) || (Array.isArray(value) && isOfType(rule, {}))
}

export function deriveValidator(
  definition: Definition,
  name: string,
  source: TableSource,
): (value: unknown) => boolean {
  const casts = typesOf(definition).includes(Boolean)

  /**
   * Whether a value is outside of what this check was made for. That is the case for a default, and
   * for a Boolean that Vue has created by casting. It is also the case for a value that the
   * original definition would have stopped, which can only arrive if the definition was widened or
   * spread into a wider one.
   */
  function isExempt(value: unknown, { isRequired }: TableProp, { isStrict }: Table): boolean {
    if (value == null && !(isStrict && (definition.required ?? isRequired))) return true
    if (!passesVue(definition, value)) return true
    return (casts && typeof value === 'boolean') || isOwnDefault(definition, value)
  }

  function accepts(value: unknown, isDeferred?: boolean): boolean {
    const table = source.table()
    const prop = findProp(table, name)
    if (!table || !prop) return true
    const failure = failureOf(value, prop, table)
    if (!failure || isExempt(value, prop, table)) return true
    reportFailure(failure, value, prop, table, isDeferred)
    return false
  }

  function validator(value: unknown): boolean {
    return !source.isOn() || source.defer?.(name, () => accepts(value, true)) || accepts(value)
  }
  validator._vueTypes_derived = (): Derived => ({ table: source.table(), name })
  // With an empty list of checks, `validateType` treats the definition as if we had not changed it.
  validator._vueTypes_checkList = [] as never[]
  return validator
}
