// What a library's build says about its checks.
import { ALL_PROPS } from '../extract/protocol.js'
import { statusesOf, type ReportedComponent } from '../transform/debug.js'
import type { PropStatus } from '../transform/prop-status.js'

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** Returns the props that are checked, or may be. */
const unskippedPropsOf = (component: ReportedComponent): PropStatus[] =>
  component.isWrapped ? statusesOf(component).filter(({ skipped }) => !skipped) : []

/** Whether our runtime may add anything to a component: a check, or Vue's own for a missing prop. */
export const needsRuntime = (component: ReportedComponent): boolean =>
  unskippedPropsOf(component).length > 0 ||
  statusesOf(component).some(
    ({ name, skipped }) =>
      skipped === 'notStricter' &&
      component.fileTables.tables[component.key].props.some(
        (prop) => prop.name === name && prop.isRequired,
      ),
  )

export function summaryOf(components: ReportedComponent[]): string {
  const lists = components.map(unskippedPropsOf)
  const counts = lists.map((list) => list.filter(({ unknown }) => !unknown).length).filter(Boolean)
  const props = counts.reduce((sum, count) => sum + count, 0)
  const others = lists.flat().length - props
  const uncertain = others ? `, and may check ${plural(others, 'other prop')}` : ''
  return `vue-types checks ${plural(props, 'prop')} of ${plural(counts.length, 'component')}${uncertain}`
}

/** Returns a warning for each prop whose type, or a part of whose type, could not be read. */
export const unreadTypeWarningsOf = (components: ReportedComponent[]): string[] =>
  components.flatMap((component) =>
    statusesOf(component).flatMap(({ name, skipped, unresolved, error }) => {
      if (!unresolved && !error) return []
      const { file } = component.fileTables.tables[component.key]
      const subject = name === ALL_PROPS ? 'the props' : `prop ${JSON.stringify(name)}`
      const effect = skipped && name !== ALL_PROPS ? 'is not checked' : 'cannot be checked in full'
      const reason = error
        ? `reading its type threw ${error}`
        : `the type ${unresolved} does not resolve`
      return `${subject} of ${file} ${effect}: ${reason}`
    }),
  )
