// A shortcut for props that are written out in the call. To give the type of an object there, the
// checker first resolves the whole call, which takes three times as long as all the other reading.
import type { Expression, ObjectLiteralElementLike, Program } from 'typescript'
import { ts } from '../compilers.js'
import { hasIgnoreTag } from '../types/doc-tags.js'
import { isOptional } from '../types/fields.js'
import { propOfDefinition, propsOfDefinitions } from './definitions.js'
import { ignoredProp, type TypedProp } from './typed-prop.js'

const keyOfMember = ({ name }: ObjectLiteralElementLike): string | undefined =>
  name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined

function initializerOf(member: ObjectLiteralElementLike | undefined): Expression | undefined {
  if (member && ts.isShorthandPropertyAssignment(member)) return member.name
  return member && ts.isPropertyAssignment(member) ? member.initializer : undefined
}

/** The members of an object literal, if it has no spread and no computed key. */
function literalMembersOf(
  object: Expression,
): Map<string | undefined, ObjectLiteralElementLike> | undefined {
  if (!ts.isObjectLiteralExpression(object) || !object.properties.every(keyOfMember)) return
  return new Map(object.properties.map((member) => [keyOfMember(member), member]))
}

/** Nothing, if the member is not a plain one. A prop that has no types replaces an earlier one all the same. */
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
  const prop = typed
    ? propOfDefinition(name, checker.getTypeAtLocation(typed), [typed], program)
    : { name, types: [] }
  return [options?.has('validator') ? { ...prop, hasOwnValidator: true } : prop]
}

/** Returns the names in options such as `{ props: ['a', 'b'] }`, if they are all written out. */
export function listedNamesOf(options: Expression): string[] | undefined {
  const list = initializerOf(literalMembersOf(options)?.get('props'))
  if (!list || !ts.isArrayLiteralExpression(list)) return
  const names = list.elements.filter(ts.isStringLiteralLike).map(({ text }) => text)
  return names.length === list.elements.length ? names : undefined
}

/** Nothing, if the options are not that simple. */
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
    const found = propsIn(member, program)
    if (!found) return
    for (const prop of found) props.set(prop.name, prop)
  }
  return [...props.values()]
}
