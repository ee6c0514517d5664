import { wrongType, type Check } from '../../../checks/tools.js'
import type { InstanceNode } from '../../table.js'
import { isPrimitive, toRawObject } from '../plain.js'

type Unread = Omit<InstanceNode, 'kind' | 'name'>

/**
 * Tests a value without reading its fields: a primitive by its type, and an object by the presence
 * of keys.
 */
export function fitsUnread(value: unknown, { takes = [], has = [] }: Unread): boolean {
  if (isPrimitive(value)) return takes.some((name) => typeof value === name)
  return has.every((key) => key in Object(toRawObject(value)))
}

/** Creates a check for a type whose values are not inspected, such as a DOM element. */
export const checkInstance = (node: InstanceNode): Check => ({
  kind: 'user',
  run(value, walk) {
    if (!fitsUnread(value, node)) walk.fail(wrongType(value, [node.name]))
  },
})
