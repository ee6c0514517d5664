// What a derived `validator` does when Vue calls it.
import {
  explain,
  isProblem,
  placeIn,
  plainlyFits,
  runRule,
  warn,
  wordWarning,
} from '../../checks/tools.js'
import type { Finding, Rule } from '../../checks/tools.js'
import { isRef } from '../../vue-marks.js'
import { floodGate } from './flood.js'
import { PlainWalk } from './plain.js'

/** Data that is too deep to follow, or a proxy that throws, leaves the verdict in doubt. */
function findingsOf(rule: Rule, value: unknown): Finding[] {
  if (plainlyFits(rule, value) || isRef(value)) return []
  const walk = new PlainWalk(placeIn(undefined, '', value), {})
  runRule(rule, value, walk)
  walk.visits?.finish()
  if (walk.hasThrown) return []
  return walk.problems.filter((finding) => !isProblem(finding) || finding.fault.kind !== 'gaveUp')
}

export function acceptor(
  rule: Rule,
  { name, text }: { name: string; text: string },
  file: string,
): (value: unknown) => boolean {
  const mayWarn = floodGate(text, name, file)
  return (value) => {
    const findings = findingsOf(rule, value)
    // Vue adds a warning of its own for `false`, so that stops with ours.
    if (!findings.length || !mayWarn()) return true
    const lines = wordWarning(explain(findings), { name: text, propName: name }).split('\n')
    lines[0] += ` of ${file}`
    warn(lines.join('\n'))
    return false
  }
}
