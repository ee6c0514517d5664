import { describeAll, type DescribedProp } from './describe-props.js'
import { escapeForQuotes, toLiteral } from './literal.js'

/** A code span keeps `<` and `*` as text. Its fence has to outnumber the backticks inside it. */
function toCode(text: string): string {
  let fence = '`'
  while (text.includes(fence)) fence += '`'
  const padding = text.includes('`') ? ' ' : ''
  return fence + padding + text.replaceAll('|', '\\|') + padding + fence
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
