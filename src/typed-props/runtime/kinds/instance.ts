import { wrongType, type Check } from '../../../checks/tools.js'
import type { InstanceNode } from '../../table.js'
import { isPrimitive, toRawObject } from '../plain.js'

type Unread = Omit<InstanceNode, 'kind' | 'name'>

/** Judges a value without reading it: a primitive by its type, and an object by the keys that it has. */
export function fitsUnread(value: unknown, { takes = [], has = [] }: Unread): boolean {
  if (isPrimitive(value)) return takes.some((name) => typeof value === name)
  return has.every((key) => key in Object(toRawObject(value)))
}

/** Ensures that a value could be of a type that is not looked into. */
export const checkInstance = (node: InstanceNode): Check => ({
  kind: 'user',
  run(value, walk) {
    if (!fitsUnread(value, node)) walk.fail(wrongType(value, [node.name]))
  },
})
