// Finds the types in Vue's prop options, as in `{ rows: Array as PropType<Row[]> }`.
import type { Node, Program, Type, TypeChecker } from 'typescript'
import { ts } from '../compilers.js'
import { isIgnoredField } from '../types/doc-tags.js'
import { propertiesOf, typeOfField } from '../types/fields.js'
import { classifySymbol } from '../types/origin.js'
import { findObstacle } from '../types/obstacles.js'
import { ignoredProp, readProp, type TypedProp } from './typed-prop.js'
import { readDefinition } from './written-definition.js'

const PRIMITIVE_CONSTRUCTOR = /^(BigInt|Boolean|Number|String|Symbol)Constructor$/

export function typeOfProperty(
  type: Type | undefined,
  key: string,
  checker: TypeChecker,
): Type | undefined {
  const field = type?.getProperty(key)
  return field && typeOfField(field, checker)
}

/** Returns the constructors in the type of a `type` option, looking inside unions and lists. */
function constructorsIn(type: Type, checker: TypeChecker): Type[] {
  if (type.isUnion()) return type.types.flatMap((member) => constructorsIn(member, checker))
  const item = checker.isArrayLikeType(type) && type.getNumberIndexType()
  return item ? constructorsIn(item, checker) : [type]
}

/**
 * Returns `T` for a bare `() => T`. That is one member of Vue's `PropType<T>` union, and also the
 * older way to write such a cast.
 */
const castTargetOf = (constructor: Type): Type | undefined =>
  constructor.getProperties().length
    ? undefined
    : constructor.getCallSignatures()[0]?.getReturnType()

/** Returns the type of the values that Vue accepts for a constructor without a cast. */
function instanceTypeOf(constructor: Type, checker: TypeChecker): Type {
  if (PRIMITIVE_CONSTRUCTOR.test(constructor.getSymbol()?.name ?? '')) {
    return constructor.getCallSignatures()[0].getReturnType()
  }
  return typeOfProperty(constructor, 'prototype', checker) ?? checker.getAnyType()
}

/**
 * Returns the `T` of `PropType<T>`, of `{ type: PropType<T> }` or of a validator such as
 * `object<T>()`. The list is empty if the definition has only constructors.
 */
function typesInDefinition(definition: Type, program: Program): Type[] {
  const checker = program.getTypeChecker()
  const ofValidator = typeOfProperty(
    typeOfProperty(definition, '_vueTypes_value', checker),
    '0',
    checker,
  )
  if (ofValidator) return [ofValidator]

  const type = typeOfProperty(definition, 'type', checker) ?? definition
  const constructors = constructorsIn(type, checker)
  if (!constructors.some(castTargetOf)) return []
  const types = constructors.flatMap((constructor) => {
    const cast = castTargetOf(constructor)
    if (cast) return cast
    // Skip the other members of Vue's `PropType` union.
    const isVues = classifySymbol(constructor.getSymbol(), program) === 'framework'
    if (isVues || constructor.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)) return []
    return instanceTypeOf(constructor, checker)
  })
  // In a list that the user wrote, `null` is an accepted value. In `PropType` itself, it only means
  // that a list may contain it.
  const listsNull = checker.isArrayLikeType(type) && constructors.includes(checker.getNullType())
  return [...new Set(listsNull ? [...types, checker.getNullType()] : types)]
}

/** Returns the prop for one definition, given its type and the nodes that it is written in. */
export function propOfDefinition(
  name: string,
  definition: Type,
  declarations: readonly Node[],
  program: Program,
): TypedProp {
  const obstacle = findObstacle(declarations, program)
  return {
    name,
    types: obstacle ? [] : typesInDefinition(definition, program),
    obstacle,
    ...readDefinition(declarations[0], definition, program),
  }
}

/** Returns the props for the type of a `props` option. A list of names has no types, and gives none. */
export function propsOfDefinitions(definitions: Type, program: Program): TypedProp[] {
  const checker = program.getTypeChecker()
  if (checker.isArrayLikeType(definitions)) return []
  return propertiesOf(definitions).map((field) => {
    const { name, declarations = [] } = field
    if (isIgnoredField(field)) return ignoredProp(name)
    return readProp(name, () =>
      propOfDefinition(name, checker.getTypeOfSymbol(field), declarations, program),
    )
  })
}
