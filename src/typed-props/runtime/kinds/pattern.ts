import { wrongType, type Check } from '../../../checks/tools.js'
import type { PatternNode } from '../../table.js'

const BIGINT = /^-?(0|[1-9]\d*|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i

function fitsHole(text: string, hole: string): boolean {
  if (hole === 'number') return text !== '' && Number.isFinite(Number(text))
  return hole !== 'bigint' || BIGINT.test(text)
}

/**
 * Whether a string matches a template literal type. Like TypeScript, this does not backtrack: a
 * hole ends where the next text first appears, or after one character if another hole follows
 * directly.
 */
export function matches(text: string, { texts, holes }: PatternNode): boolean {
  const [first, last] = [texts[0], texts[holes.length]]
  if (text.length < first.length + last.length) return false
  if (!text.startsWith(first) || !text.endsWith(last)) return false
  const middle = text.slice(first.length, text.length - last.length)
  let start = 0
  return holes.every((hole, index) => {
    if (index === holes.length - 1) return fitsHole(middle.slice(start), hole)
    const next = texts[index + 1]
    const end = next ? middle.indexOf(next, start) : start + 1
    if (end < 0 || end > middle.length) return false
    const part = middle.slice(start, end)
    start = end + next.length
    return fitsHole(part, hole)
  })
}

const write = ({ texts, holes }: PatternNode): string =>
  `\`${texts.map((text, index) => (index ? `\${${holes[index - 1]}}${text}` : text)).join('')}\``

/** Creates a check that a string matches a template literal type. */
export const checkPattern = (node: PatternNode): Check => ({
  kind: 'user',
  run(value, walk) {
    if (typeof value === 'string' && !matches(value, node))
      walk.fail(wrongType(value, [write(node)]))
  },
})
