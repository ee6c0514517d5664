// What a library's build says about its checks.
import { ALL_PROPS, type FileTables } from '../extract/protocol.js'
import { describeComponent } from '../transform/debug.js'

/** One component of a build. */
export interface BuiltComponent {
  file: string
  fileTables: FileTables
  key: string
  /** False if its call could not be identified in the compiled code. */
  isWrapped: boolean
}

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

export const countCheckedProps = ({ fileTables, key, isWrapped }: BuiltComponent): number =>
  isWrapped ? fileTables.reports[key].filter(({ skipped }) => !skipped).length : 0

export function summaryOf(components: BuiltComponent[]): string {
  const counts = components.map(countCheckedProps).filter(Boolean)
  const props = counts.reduce((sum, count) => sum + count, 0)
  return `vue-types checks ${plural(props, 'prop')} of ${plural(counts.length, 'component')}`
}

export const debugLinesOf = (components: BuiltComponent[]): string[] =>
  components.map(({ fileTables, key, isWrapped }) => describeComponent(fileTables, key, isWrapped))

/** Returns a warning for each prop whose type, or a part of whose type, does not resolve. */
export const unresolvedWarningsOf = (components: BuiltComponent[]): string[] =>
  components.flatMap(({ fileTables: { tables, reports }, key }) =>
    reports[key].flatMap(({ name, skipped, unresolved }) => {
      if (!unresolved) return []
      const subject = name === ALL_PROPS ? 'the props' : `prop ${JSON.stringify(name)}`
      const effect = skipped && name !== ALL_PROPS ? 'is not checked' : 'cannot be checked in full'
      return `${subject} of ${tables[key].file} ${effect}: the type ${unresolved} does not resolve`
    }),
  )
