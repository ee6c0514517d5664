// A prop's definition as Vue gets it: the author's, with a validator more.
import { toOptions, typesOf } from '../../options.js'
import { derivedFrom, type TableProp, type Table } from '../table.js'
import { trackDefault, type Definition } from './defaults.js'
import { findProp, type TableSource } from './table-source.js'
import { rulesOf } from './rules.js'
import { isStricterThanVue } from './stricter-than-vue.js'
import { deriveValidator } from './validator.js'
import { changedView, isView } from './view.js'

/** Vue rewrites the values of these before the component gets them. */
const NORMALIZED = ['class', 'style']

/** In `<script setup>`, the validator is also all that a prop table has to go by. */
const gainsCheck = (definition: Definition, { type }: TableProp, table: Table): boolean =>
  !!rulesOf(table).at(type) &&
  (table.form === 'setup' || isStricterThanVue(type, table.nodes, definition))

/** A list of names has no `required`, and Vue's compiler drops it in a library's build. */
function gainsRequired(definition: Definition, prop: TableProp, table: Table): boolean {
  if (!prop.isRequired || 'required' in definition || 'default' in definition) return false
  if (definition.type == null) return true
  // There the type is that of the props inside, where an absent Boolean is `false`.
  if (table.form === 'function' && typesOf(definition).includes(Boolean)) return false
  // Once a prop is required, Vue holds `null` and `undefined` against its constructors.
  return table.isStrict && !rulesOf(table).acceptsNullish(prop.type)
}

/** The definition itself, if it has nothing to gain and nothing to lose. */
export function checkedDefinition(given: unknown, name: string, source: TableSource): unknown {
  const table = source.table()
  const prop = NORMALIZED.includes(name) ? undefined : findProp(table, name)
  // A definition that is taken over whole is still the one that its check was made for.
  if (!prop && isView(given)) return given

  const definition: Definition = toOptions(given)
  const validator = deriveValidator(definition, name, source)
  function changes(): Record<string, unknown> {
    const changed: Record<string, unknown> = {}
    // A spread brings the check of another component, which need not hold for this one.
    const isForeign = !!derivedFrom(definition.validator)
    if (isForeign) changed.validator = undefined
    if (!table || !prop) return changed
    const hasRoom = isForeign || !definition.validator
    if (hasRoom && gainsCheck(definition, prop, table)) changed.validator = validator
    if (gainsRequired(definition, prop, table) && source.isOn()) changed.required = true
    const watched = trackDefault(definition)
    if (watched !== definition.default) changed.default = watched
    return changed
  }
  return Object.keys(changes()).length ? changedView(definition, changes) : given
}
