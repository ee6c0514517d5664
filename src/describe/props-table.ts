import { escapeControls } from '../escape.js'
import { describeAll, type DescribedProp } from './describe-props.js'
import { escapeForQuotes, toLiteral } from './literal.js'

/**
 * Wraps a text in a Markdown code span, where `<` and `*` need no escape. The fence has to be
 * longer than any run of backticks inside.
 */
function toCode(text: string): string {
  let fence = '`'
  while (text.includes(fence)) fence += '`'
  const padding = text.includes('`') ? ' ' : ''
  return fence + padding + escapeControls(text).replaceAll('|', '\\|') + padding + fence
}

const toCells = ({ prop }: DescribedProp): string[] => [
  toCode(escapeForQuotes(prop.name)),
  toCode(prop.type),
  prop.required ? 'yes' : 'no',
  'default' in prop ? toCode(toLiteral(prop.default)) : '',
]

/**
 * The props of a component as a Markdown table: prop, type, required, default.
 * @example writeFileSync('docs/card.md', propsTable(Card))
 */
export function propsTable(component: object): string {
  const rows = [
    ['Prop', 'Type', 'Required', 'Default'],
    ['---', '---', '---', '---'],
    ...describeAll(component, 'propsTable').map(toCells),
  ]
  return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}
