// Builds the definition that Vue gets for a prop: the author's, plus our `validator` and `required`.
import { constructorName, isConstructor, toOptions, typesOf } from '../../options.js'
import { isStricterThanVue } from '../stricter-than-vue.js'
import { derivedFrom, REWRITTEN_PROPS, type Table, type TableProp } from '../table.js'
import { trackDefault, type Definition } from './defaults.js'
import { rulesOf } from './rules.js'
import { findProp, type TableSource } from './table-source.js'
import { deriveValidator } from './validator.js'
import { changedView, isView, type Changes } from './view.js'

/**
 * Marks a `required` that we have added, so that a component that reuses the definition can drop it.
 * The key is enumerable, and so survives a spread. It is shared with the copies that libraries embed.
 */
const ADDED_REQUIRED = /* @__PURE__ */ Symbol.for('vue-types.addedRequired')

const WITHOUT_REQUIRED: Changes = { required: undefined, [ADDED_REQUIRED]: undefined }

/** Returns the names in a definition's `type`, or none if that lets every value through. */
function constructorNamesOf(definition: Definition): string[] {
  const types = definition.type == null ? [] : typesOf(definition)
  return types.every((type) => type === null || isConstructor(type))
    ? types.map(constructorName)
    : []
}

/**
 * A `<script setup>` keeps a validator that cannot warn, where Vue checks as much. `describeProps` reads
 * the type from it, and an edit that makes the type stricter then needs no reload.
 */
const gainsCheck = (definition: Definition, { type }: TableProp, table: Table): boolean =>
  !!rulesOf(table).at(type) &&
  (table.form === 'setup' || isStricterThanVue(type, table.nodes, constructorNamesOf(definition)))

/** Whether to add `required`. A list of names has none, and Vue's compiler drops it in a library. */
function gainsRequired(definition: Definition, prop: TableProp, table: Table): boolean {
  const hasOwnRequired = 'required' in definition && !(ADDED_REQUIRED in definition)
  if (!prop.isRequired || hasOwnRequired || 'default' in definition) return false
  if (definition.type == null) return true
  // A function's parameter describes the props after casting, where an absent Boolean is `false`.
  if (table.form === 'function' && typesOf(definition).includes(Boolean)) return false
  // Once a prop is required, Vue checks `null` and `undefined` against its constructors.
  return table.isStrict && !rulesOf(table).acceptsNullish(prop.type)
}

/** Returns a definition without the `required` that we added for another component. */
export function withoutAddedRequired(given: unknown): unknown {
  const definition = toOptions(given)
  return ADDED_REQUIRED in definition ? changedView(definition, () => WITHOUT_REQUIRED) : given
}

/** Returns a view of the definition with our changes, or the definition itself if there are none. */
export function checkedDefinition(given: unknown, name: string, source: TableSource): unknown {
  const isCheckable = !REWRITTEN_PROPS.includes(name)
  // A wrapper that reuses another component's definition unchanged can keep that component's check.
  if (isView(given) && !findProp(source.table(), name)) return withoutAddedRequired(given)

  const definition: Definition = toOptions(given)
  const validator = deriveValidator(definition, name, source)
  function changes(): Changes {
    const changed: Changes = ADDED_REQUIRED in definition ? { ...WITHOUT_REQUIRED } : {}
    // A spread copies the check of another component, whose type may be narrower than this one's.
    const hasForeignCheck = !!derivedFrom(definition.validator)
    if (hasForeignCheck) changed.validator = undefined
    if (!isCheckable) return changed

    // Vue reads a definition once. While the table may be outdated, any prop may be about to gain a
    // check or to become optional. So every prop gets a validator, and none becomes required.
    const isUncertain = source.mayBeOutdated?.()
    const table = source.table()
    const prop = findProp(table, name)
    if (!isUncertain && !prop) return changed
    const needsCheck = isUncertain || (table && prop && gainsCheck(definition, prop, table))
    if (needsCheck && (hasForeignCheck || !definition.validator)) changed.validator = validator
    const needsRequired = !isUncertain && table && prop && gainsRequired(definition, prop, table)
    if (needsRequired && source.isOn()) changed.required = changed[ADDED_REQUIRED] = true
    const tracked = trackDefault(definition)
    if (tracked !== definition.default) changed.default = tracked
    return changed
  }
  return Reflect.ownKeys(changes()).length ? changedView(definition, changes) : given
}
