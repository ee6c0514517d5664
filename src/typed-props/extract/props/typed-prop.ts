import type { Node, Program, Type } from 'typescript'
import { ALL_PROPS, type PropReport } from '../protocol.js'
import { isIgnoredField } from '../types/doc-tags.js'
import { isNever, isOptional, propertiesOf, typeOfField } from '../types/fields.js'
import { findObstacle, type Obstacle } from '../types/obstacles.js'

/** A prop with the checker's types, before these become the nodes of a table. */
export interface TypedProp {
  name: string
  /**
   * The prop accepts a value of any of these types. The list is empty if there is nothing to check.
   * For an optional prop, it leaves out `null` and `undefined`, since Vue validates neither.
   */
  types: Type[]
  /** Set if the type of all props requires this one, as `{ id: number }` does. */
  isRequired?: boolean
  /** Why `types` is empty, although the prop is declared with a type. */
  obstacle?: Obstacle
  /** The names in the definition's `type`, as far as the source shows them. */
  constructors?: PropReport['constructors']
  /** Whether the definition has a `validator` of its own. */
  hasValidator?: 'yes' | 'maybe'
  /** Set if the component's `props` list leaves the prop out, so that Vue treats it as an attribute. */
  isNotListed?: boolean
}

export const ignoredProp = (name: string): TypedProp => ({
  name,
  types: [],
  obstacle: { reason: 'ignored' },
})

export const failedProp = (name: string, message: string): TypedProp => ({
  name,
  types: [],
  obstacle: { reason: 'error', message },
})

/** Returns the result of `read`. If that throws, only this prop is left unchecked. */
export function readProp(name: string, read: () => TypedProp): TypedProp {
  try {
    return read()
  } catch (error) {
    return failedProp(name, String(error))
  }
}

/** Returns an entry for the report if the type of all props has an obstacle, and else none. */
export function obstacleOfAllProps(
  nodes: readonly Node[] | undefined,
  program: Program,
): TypedProp[] {
  const obstacle = findObstacle(nodes, program)
  return obstacle ? [{ name: ALL_PROPS, types: [], obstacle }] : []
}

/** Returns a prop for each field of a type. In a union, a prop accepts what any member allows. */
export function propsOfType(type: Type, program: Program): TypedProp[] {
  const checker = program.getTypeChecker()
  const members = (type.isUnion() ? type.types : [type]).filter((one) => !isNever(one, checker))
  const names = new Set(members.flatMap((member) => propertiesOf(member).map(({ name }) => name)))
  function propNamed(name: string): TypedProp {
    const fields = members.flatMap((member) => member.getProperty(name) ?? [])
    if (fields.some(isIgnoredField)) return ignoredProp(name)
    const obstacle = findObstacle(
      fields.flatMap(({ declarations = [] }) => declarations),
      program,
    )
    if (obstacle) return { name, types: [], obstacle }
    // If every member has the field, the checker has already combined its types.
    const common = fields.length === members.length && type.getProperty(name)
    const declared = (common ? [common] : fields).map((field) => typeOfField(field, checker))
    const fromSignatures = members.flatMap(
      (one) => (!one.getProperty(name) && one.getStringIndexType()) || [],
    )
    const types = [...declared, ...fromSignatures].filter((one) => !isNever(one, checker))
    const isRequired = fields.length === members.length && !fields.some(isOptional)
    return { name, types, isRequired }
  }
  return [...names].map((name) => readProp(name, () => propNamed(name)))
}
