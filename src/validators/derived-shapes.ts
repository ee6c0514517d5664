// Makes a new shape from the fields of another. Of the source's own settings, only `.loose` carries over.
import { declareDerivedShape, inheritLoose } from '../checks/index.js'
import { toOptions, type RuntimeOptions } from '../options.js'
import { asPublicType } from '../prop/public-type.js'
import type { AnyShape, Omitted, PartialShape, Picked } from '../types/derived-shapes.js'
import type { Member } from '../types/member.js'
import { optional } from './optional.js'
import { shape } from './shape.js'

type Field = [key: string, member: Member]

const fieldsOf = (source: RuntimeOptions): Field[] => Object.entries(Object(source.fields))

const toShape = (fields: Field[], source: RuntimeOptions): never =>
  asPublicType(inheritLoose(shape(Object.fromEntries(fields)), source))

/**
 * Returns a new shape with only these fields.
 * @example pick(article, ['id', 'title'])
 */
export function pick<S extends AnyShape, const K extends keyof S['fields']>(
  source: S,
  keys: readonly K[],
): Picked<S, K> {
  declareDerivedShape('pick', source, keys)
  const kept = fieldsOf(source).filter(([key]) => keys.map(String).includes(key))
  return toShape(kept, source)
}

/**
 * Returns a new shape without these fields.
 * @example omit(article, ['id'])
 */
export function omit<S extends AnyShape, const K extends keyof S['fields']>(
  source: S,
  keys: readonly K[],
): Omitted<S, K> {
  declareDerivedShape('omit', source, keys)
  const kept = fieldsOf(source).filter(([key]) => !keys.map(String).includes(key))
  return toShape(kept, source)
}

/**
 * Returns a new shape in which these fields are `optional`, or else all of them.
 * @example partial(article, ['title'])
 */
export function partial<S extends AnyShape, const K extends keyof S['fields'] = never>(
  source: S,
  keys?: readonly K[] | number,
): PartialShape<S, NoInfer<K>> {
  // `shapes.map(partial)` passes an index.
  const listed = typeof keys === 'number' ? undefined : keys
  declareDerivedShape('partial', source, listed ?? [])
  const isChosen = (key: string): boolean => !listed || listed.map(String).includes(key)
  const relax = ([key, member]: Field): Field => [
    key,
    isChosen(key) && toOptions(member).required ? optional(member) : member,
  ]
  return toShape(fieldsOf(source).map(relax), source)
}
