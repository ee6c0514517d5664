import { wrongType, type Check } from '../../../checks/tools.js'
import type { ExceptTags } from '../../table.js'
import { dataAt, toRawObject } from '../plain.js'

/**
 * Creates the check for the member of a union that stands for the tags that a library's users may add.
 * It refuses a value with a known tag as a whole, so that the warning describes the member with that tag.
 */
export const checkOtherTags = ({ key, values }: ExceptTags): Check => ({
  kind: 'user',
  run(value, walk) {
    const tag = dataAt(Object(toRawObject(value)), key)
    if (values.some((known) => known === tag)) walk.fail(wrongType(value, ['Object']))
  },
})
