import type { Program, Type } from 'typescript'
import { isNever, isOptional, typeOfField } from '../types/fields.js'
import { restsOnUnresolved } from '../types/unresolved.js'

export interface TypedProp {
  name: string
  /** It takes what any of them takes. For an optional prop, without `null` and `undefined`: Vue checks neither. */
  types: Type[]
  /** Only the type of all props says this. */
  isRequired?: boolean
}

/** The props that are the fields of a type. In a union, each takes what any member gives it. */
export function propsOfType(type: Type, program: Program): TypedProp[] {
  const checker = program.getTypeChecker()
  const members = (type.isUnion() ? type.types : [type]).filter((one) => !isNever(one, checker))
  const names = new Set(members.flatMap((member) => member.getProperties().map(({ name }) => name)))
  return [...names].flatMap((name) => {
    const fields = members.flatMap((member) => member.getProperty(name) ?? [])
    if (fields.some((field) => restsOnUnresolved(field.declarations, program))) return []
    // The checker has joined a field that all members have.
    const common = fields.length === members.length && type.getProperty(name)
    const types = (common ? [common] : fields).map((field) => typeOfField(field, checker))
    const others = members.flatMap(
      (one) => (!one.getProperty(name) && one.getStringIndexType()) || [],
    )
    const given = [...types, ...others].filter((one) => !isNever(one, checker))
    const isRequired = fields.length === members.length && !fields.some(isOptional)
    return given.length ? { name, types: given, isRequired } : []
  })
}
