// The text that the `debug` option prints.
import { ALL_PROPS, SETUP_KEY } from '../extract/protocol.js'
import type { FileTables, PropReport, SkipReason } from '../extract/protocol.js'

const PREFIX = '[VueTypes debug]: '

const PROP_REASONS: Record<SkipReason, string> = {
  anyValue: 'its type accepts any value',
  component: 'its type is computed from a .vue component',
  ignored: 'it is ignored by @vue-types-ignore',
  notListed: 'it is missing from the list of props',
  notStricter: 'its type says no more than Vue checks',
  ownValidator: 'it has its own validator',
  rewritten: 'Vue rewrites its value',
  unresolved: 'its type does not resolve',
}

const FILE_REASONS = {
  excluded: 'the file is excluded',
  notFound:
    'no typed component was found. It needs TypeScript, a tsconfig that includes it, and defineProps, defineModel or a direct call of defineComponent',
}

export const describeSkippedFile = (file: string, reason: keyof typeof FILE_REASONS): string =>
  `${PREFIX}${file} is not checked: ${FILE_REASONS[reason]}`

function formatPropReport({ name, skipped, unresolved }: PropReport): string {
  const subject = name === ALL_PROPS ? 'other props' : name
  if (skipped) {
    return `${subject}: not checked, because ${PROP_REASONS[skipped]}${unresolved ? ` (${unresolved})` : ''}`
  }
  const exception = unresolved && `, except for a field whose type does not resolve (${unresolved})`
  return `${subject}: checked${exception ?? ''}`
}

/** Returns a line for the component with this key, and one for each of its props. */
export function describeComponent(fileTables: FileTables, key: string, isWrapped: boolean): string {
  const { file } = fileTables.tables[key]
  const owner = key.replace(/ \d+$/, '')
  const title = key === SETUP_KEY || owner === 'default' ? file : `${file} (${owner})`
  if (!isWrapped) {
    return `${PREFIX}${title} is not checked: its call is ambiguous in the compiled code. Assign the component to a variable of its own`
  }
  const lines = fileTables.reports[key].map(formatPropReport)
  return [PREFIX + title, ...(lines.length ? lines : ['no prop has a type to check'])].join('\n  ')
}
