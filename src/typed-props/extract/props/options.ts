// Finds all props of an options object: its own, and those of its `mixins` and `extends`.
import type { Program, Symbol, Type } from 'typescript'
import { ts } from '../compilers.js'
import { propertiesOf } from '../types/fields.js'
import { classifySymbol } from '../types/origin.js'
import { typeOfProperty, propsOfDefinitions } from './definitions.js'
import { propsOfType, type TypedProp } from './typed-prop.js'
import { readDefinition } from './written-definition.js'

/** The props by name, or `undefined` if not even their names are known. */
type PropsByName = Map<string, TypedProp> | undefined

const untyped = (name: string): TypedProp => ({ name, types: [] })

const propNamed = (name: string, props: TypedProp[]): TypedProp =>
  props.find((prop) => prop.name === name) ?? untyped(name)

function ownProps(definitions: Type | undefined, program: Program): PropsByName {
  if (!definitions || definitions.flags & ts.TypeFlags.Never) return new Map()
  const isOpen = definitions.getStringIndexType() || definitions.getNumberIndexType()
  if (isOpen || definitions.flags & ts.TypeFlags.Any) return
  const typed = propsOfDefinitions(definitions, program)
  // In a list of object literals, the checker gives each literal the others' keys as `undefined`.
  const exists = (field: Symbol): boolean =>
    !(program.getTypeChecker().getTypeOfSymbol(field).flags & ts.TypeFlags.Undefined)
  const fields = propertiesOf(definitions).filter(exists)
  return new Map(fields.map(({ name }) => [name, propNamed(name, typed)]))
}

/** Reads the `$props` of an instance type. The result of `defineComponent` shows its props only there. */
function instanceProps(all: Type, program: Program): PropsByName {
  const typed = propsOfType(all, program)
  const fields = propertiesOf(all).filter((field) => classifySymbol(field, program) !== 'framework')
  return new Map(
    fields.map(({ name, declarations }) => {
      // If a prop is defined twice, Vue uses the last definition, but the checker intersects both.
      if (new Set(declarations).size > 1) return [name, untyped(name)]
      const { types, obstacle } = propNamed(name, typed)
      const { constructors, hasValidator } = readDefinition(declarations?.[0], undefined, program)
      // Without a `type`, the prop is checked only if its own component has added a check.
      const known = constructors?.length ? constructors : undefined
      return [name, { name, types, obstacle, constructors: known, hasValidator }]
    }),
  )
}

/**
 * Merges the props of `extends` and `mixins`. The type of a list does not say which mixin is the
 * last, so a prop that several of them declare accepts what any of them allows.
 */
function inheritedProps(options: Type, program: Program, parents: Type[]): PropsByName {
  const checker = program.getTypeChecker()
  const mixins = typeOfProperty(options, 'mixins', checker)
  const parts = [
    typeOfProperty(options, 'extends', checker),
    mixins?.getNumberIndexType() ?? mixins,
  ].flatMap((part) => (part?.isUnion() ? part.types : (part ?? [])))
  const merged = new Map<string, TypedProp>()
  for (const part of parts) {
    const declared = declaredBy(part, program, parents)
    if (!declared) return
    for (const [name, prop] of declared) {
      const known = merged.get(name) ?? prop
      const isTypedInBoth = known.types.length && prop.types.length
      const types = isTypedInBoth ? [...new Set([...known.types, ...prop.types])] : []
      merged.set(name, { ...prop, types })
    }
  }
  return merged
}

function declaredBy(component: Type, program: Program, parents: Type[]): PropsByName {
  const checker = program.getTypeChecker()
  if (component.flags & ts.TypeFlags.Any || parents.includes(component)) return
  const [construct] = component.getConstructSignatures()
  if (construct) {
    const all = typeOfProperty(construct.getReturnType(), '$props', checker)
    return all && instanceProps(all, program)
  }
  const own = ownProps(typeOfProperty(component, 'props', checker), program)
  const inherited = own && inheritedProps(component, program, [...parents, component])
  // An unknown mixin may replace the props of other mixins, but never the component's own props.
  if (!inherited) return parents.length ? undefined : own
  return new Map([...inherited, ...own])
}

export function propsOfOptions(options: Type, program: Program): TypedProp[] {
  return [...(declaredBy(options, program, [])?.values() ?? [])]
}
