// The props that a component ends up with: its own, and those of its `mixins` and `extends`.
import type { Program, Symbol, Type } from 'typescript'
import { ts } from '../compilers.js'
import { classifySymbol } from '../types/origin.js'
import { typeOfProperty, propsOfDefinitions } from './definitions.js'
import { propsOfType, type TypedProp } from './typed-prop.js'

/** For each name its types, or none if it has no more than Vue checks. Nothing, if not even the names are known. */
type Declared = Map<string, Type[]> | undefined

const typesOf = (name: string, props: TypedProp[]): Type[] =>
  props.find((prop) => prop.name === name)?.types ?? []

function ownProps(definitions: Type | undefined, program: Program): Declared {
  if (!definitions || definitions.flags & ts.TypeFlags.Never) return new Map()
  const isOpen = definitions.getStringIndexType() || definitions.getNumberIndexType()
  if (isOpen || definitions.flags & ts.TypeFlags.Any) return
  const typed = propsOfDefinitions(definitions, program)
  // In a list of object literals, the checker gives each the keys of the others, as `undefined`.
  const isThere = (field: Symbol): boolean =>
    !(program.getTypeChecker().getTypeOfSymbol(field).flags & ts.TypeFlags.Undefined)
  return new Map(
    definitions
      .getProperties()
      .filter(isThere)
      .map(({ name }) => [name, typesOf(name, typed)]),
  )
}

/** What `defineComponent` has made shows its props only in the type of its instance. */
function instanceProps(all: Type, program: Program): Declared {
  const typed = propsOfType(all, program)
  const fields = all
    .getProperties()
    .filter((field) => classifySymbol(field, program) !== 'framework')
  // Of two definitions Vue takes the last, but the checker takes both.
  return new Map(
    fields.map(({ name, declarations }) => [
      name,
      new Set(declarations).size > 1 ? [] : typesOf(name, typed),
    ]),
  )
}

/** A list's type does not say which mixin is the last, so a prop takes what any of them gives it. */
function inheritedProps(options: Type, program: Program, parents: Type[]): Declared {
  const checker = program.getTypeChecker()
  const mixins = typeOfProperty(options, 'mixins', checker)
  const parts = [
    typeOfProperty(options, 'extends', checker),
    mixins?.getNumberIndexType() ?? mixins,
  ].flatMap((part) => (part?.isUnion() ? part.types : (part ?? [])))
  const merged = new Map<string, Type[]>()
  for (const part of parts) {
    const declared = declaredBy(part, program, parents)
    if (!declared) return
    for (const [name, types] of declared) {
      const known = merged.get(name) ?? types
      const isTypedInBoth = known.length && types.length
      merged.set(name, isTypedInBoth ? [...new Set([...known, ...types])] : [])
    }
  }
  return merged
}

function declaredBy(component: Type, program: Program, parents: Type[]): Declared {
  const checker = program.getTypeChecker()
  if (component.flags & ts.TypeFlags.Any || parents.includes(component)) return
  const [construct] = component.getConstructSignatures()
  if (construct) {
    const all = typeOfProperty(construct.getReturnType(), '$props', checker)
    return all && instanceProps(all, program)
  }
  const own = ownProps(typeOfProperty(component, 'props', checker), program)
  const inherited = own && inheritedProps(component, program, [...parents, component])
  // A mixin that is not known may replace another's props, but not those of the component itself.
  if (!inherited) return parents.length ? undefined : own
  return new Map([...inherited, ...own])
}

export function propsOfOptions(options: Type, program: Program): TypedProp[] {
  const declared = declaredBy(options, program, []) ?? []
  return [...declared].flatMap(([name, types]) => (types.length ? { name, types } : []))
}
