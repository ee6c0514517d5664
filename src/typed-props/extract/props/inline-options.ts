// A fast path for props that are written out in the `defineComponent` call. To get the type of the
// whole options object, the checker would first resolve the call, which takes three times as long
// as all other extraction.
import type { Expression, ObjectLiteralElementLike, Program } from 'typescript'
import { ts } from '../compilers.js'
import { hasIgnoreTag } from '../types/doc-tags.js'
import { isOptional } from '../types/fields.js'
import { propOfDefinition, propsOfDefinitions } from './definitions.js'
import { ignoredProp, readProp, type TypedProp } from './typed-prop.js'

const keyOfMember = ({ name }: ObjectLiteralElementLike): string | undefined =>
  name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined

function initializerOf(member: ObjectLiteralElementLike | undefined): Expression | undefined {
  if (member && ts.isShorthandPropertyAssignment(member)) return member.name
  return member && ts.isPropertyAssignment(member) ? member.initializer : undefined
}

/** Returns the members of an object literal by key, if it has no spread and no computed key. */
function literalMembersOf(
  object: Expression,
): Map<string | undefined, ObjectLiteralElementLike> | undefined {
  if (!ts.isObjectLiteralExpression(object) || !object.properties.every(keyOfMember)) return
  return new Map(object.properties.map((member) => [keyOfMember(member), member]))
}

/**
 * Returns the props that one member of `props` declares, or `undefined` if it is too complex for
 * this path. Props without types are included, since they replace earlier ones.
 */
function propsIn(member: ObjectLiteralElementLike, program: Program): TypedProp[] | undefined {
  const checker = program.getTypeChecker()
  if (ts.isSpreadAssignment(member)) {
    const type = checker.getTypeAtLocation(member.expression)
    const fields = type.getProperties()
    if (type.isUnion() || !fields.length || fields.some(isOptional)) return
    return [
      ...fields.map(({ name }) => ({ name, types: [] })),
      ...propsOfDefinitions(type, program),
    ]
  }
  const [name, definition] = [keyOfMember(member), initializerOf(member)]
  if (!name || !definition) return
  if (hasIgnoreTag(member)) return [ignoredProp(name)]
  const options = literalMembersOf(definition)
  const typed = options ? initializerOf(options.get('type')) : definition
  const prop = readProp(name, () =>
    typed
      ? propOfDefinition(name, checker.getTypeAtLocation(typed), [typed], program)
      : { name, types: [] },
  )
  return [options?.has('validator') ? { ...prop, hasValidator: 'yes' } : prop]
}

/** Returns the names in options such as `{ props: ['a', 'b'] }`, if they are all written out. */
export function listedNamesOf(options: Expression): string[] | undefined {
  const list = initializerOf(literalMembersOf(options)?.get('props'))
  if (!list || !ts.isArrayLiteralExpression(list)) return
  const names = list.elements.filter(ts.isStringLiteralLike).map(({ text }) => text)
  return names.length === list.elements.length ? names : undefined
}

/** Returns the props of the options, or `undefined` if they are too complex for this path. */
export function propsOfInlineOptions(
  options: Expression,
  program: Program,
): TypedProp[] | undefined {
  const members = literalMembersOf(options)
  if (!members || members.has('mixins') || members.has('extends')) return
  const definitions = initializerOf(members.get('props'))
  if (!definitions) return []
  if (!ts.isObjectLiteralExpression(definitions)) {
    return propsOfDefinitions(program.getTypeChecker().getTypeAtLocation(definitions), program)
  }
  const props = new Map<string, TypedProp>()
  for (const member of definitions.properties) {
    const declared = propsIn(member, program)
    if (!declared) return
    for (const prop of declared) props.set(prop.name, prop)
  }
  return [...props.values()]
}
