// The text that the `debug` option prints.
import { ALL_PROPS, SETUP_KEY } from '../extract/protocol.js'
import type { FileTables, SkipReason } from '../extract/protocol.js'
import type { CompiledProps } from './compiled-props.js'
import { statusOf, type PropStatus, type Unknown } from './prop-status.js'

const PREFIX = '[VueTypes debug]: '

const PROP_REASONS: Record<SkipReason, string> = {
  anyValue: 'its type accepts any value',
  augmentable: 'your users can add any value to its type, by augmenting an interface',
  component: 'its type is computed from a .vue component',
  error: 'reading its type threw an error',
  ignored: 'it is ignored by @vue-types-ignore',
  notListed: 'it is missing from the list of props',
  notStricter: 'its type says no more than Vue checks',
  ownValidator: 'it has its own validator',
  rewritten: 'Vue rewrites its value',
  unresolved: 'its type does not resolve',
}

const UNKNOWNS: Record<Unknown, string> = {
  constructors: 'whether its type says more than Vue checks',
  validator: 'whether it has its own validator',
}

/** One component of a file. */
export interface ReportedComponent {
  fileTables: FileTables
  key: string
  /** False if its call could not be identified in the compiled code. */
  isWrapped: boolean
  compiledProps: CompiledProps
}

export const statusesOf = ({ fileTables, key, compiledProps }: ReportedComponent): PropStatus[] =>
  fileTables.reports[key].map((report) => statusOf(report, fileTables.tables[key], compiledProps))

const FILE_REASONS = {
  excluded: 'the file is excluded',
  notFound:
    'no typed component was found. It needs TypeScript, a tsconfig that includes it, and defineProps, defineModel or a direct call of defineComponent',
}

export const describeSkippedFile = (file: string, reason: keyof typeof FILE_REASONS): string =>
  `${PREFIX}${file} is not checked: ${FILE_REASONS[reason]}`

function formatStatus({
  name,
  skipped,
  unknown,
  unresolved,
  error,
  hasOpenPart,
}: PropStatus): string {
  const subject = name === ALL_PROPS ? 'other props' : name
  const detail = unresolved ?? error
  if (skipped)
    return `${subject}: not checked, because ${PROP_REASONS[skipped]}${detail ? ` (${detail})` : ''}`
  if (unknown) return `${subject}: may be checked; the source does not show ${UNKNOWNS[unknown]}`
  const exceptions = [
    unresolved && `, except for a field whose type does not resolve (${unresolved})`,
    hasOpenPart && ', except for the values that your users can add by augmenting an interface',
  ]
  return `${subject}: checked${exceptions.filter(Boolean).join('')}`
}

/** Returns a line for the component with this key, and one for each of its props. */
export function describeComponent(component: ReportedComponent): string {
  const { fileTables, key, isWrapped } = component
  const { file } = fileTables.tables[key]
  const owner = key.replace(/ \d+$/, '')
  const title = key === SETUP_KEY || owner === 'default' ? file : `${file} (${owner})`
  if (!isWrapped) {
    return `${PREFIX}${title} is not checked: its call is ambiguous in the compiled code. Assign the component to a variable of its own`
  }
  const lines = statusesOf(component).map(formatStatus)
  return [PREFIX + title, ...(lines.length ? lines : ['no prop has a type to check'])].join('\n  ')
}
