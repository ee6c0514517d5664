// Tells from its text whether a file may declare a prop by type, so that no other waits for TypeScript.
import { readFileSync } from 'node:fs'
import { fileOf } from '../../node/paths.js'
import type { Context } from './vite.js'

const OWN_NAMES = ['defineComponent', 'defineNuxtComponent']

/** As in `defineComponent as define`, `defineComponent: define` and `define = Vue.defineComponent`. */
const RENAMED =
  /\bdefine(?:Nuxt)?Component\s*(?:\bas\b|:)\s*([\w$]+)|([\w$]+)(?:\s*=\s*|(?<=default)\s+)(?:[\w$]+\.)?define(?:Nuxt)?Component\b(?!\s*[(<])/g

const FROM = /\b(import|export)\s+(\*|[\w$\s,]*(?:\{[^{}]*\})?)\s*from\s*['"]([^'"]+)['"]/g

const HAS_OPTIONS = /\b(props\s*[:,}]|(mixins|extends)\s*:)/

const withoutComments = (code: string): string =>
  code.replace(/^\s*(\/\/|\/?\*(?!.*\*\/.*\w)).*/gm, '')

const isCalled = (name: string, code: string): boolean =>
  new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}\\s*[(<]`).test(code)

/** The names in `a, { b as c }`, each as `[there, here]`. */
function namesIn(clause: string): string[][] {
  const [first, listed = ''] = clause.split(/[{}]/)
  const own = /[\w$]+/.exec(first)?.[0]
  const pairs = listed.split(',').map((part) => part.trim().split(/\s+as\s+/))
  return [
    ...(own ? [['default', own]] : []),
    ...pairs.map(([there, here = there]) => [there, here]),
  ]
}

/** Whether one of the wanted names in a file stands for the function, there or by way of the project's other files. */
async function hasAlias(
  code: string,
  file: string,
  isWanted: (name: string) => boolean,
  follow?: { context: Context; seen: Set<string> },
): Promise<boolean> {
  for (const [, after, before] of code.matchAll(RENAMED)) if (isWanted(after ?? before)) return true
  if (!follow) return false
  for (const [, keyword, clause, source] of code.matchAll(FROM)) {
    const wanted = namesIn(clause).filter(([, here]) => here && isWanted(here))
    const isAll = keyword === 'export' && clause === '*'
    if (!isAll && !wanted.length) continue
    const found = await follow.context.resolve(source, file).catch(() => null)
    const next = fileOf(found?.id ?? '')
    const step = `${next} ${wanted}`
    if (
      !/^[^\0]*\.[cm]?[jt]sx?$/.test(next) ||
      next.includes('/node_modules/') ||
      follow.seen.has(step)
    )
      continue
    follow.seen.add(step)
    const isWantedThere = isAll
      ? isWanted
      : (name: string) => wanted.some(([there]) => there === name)
    if (await hasAlias(textAt(next), next, isWantedThere, follow)) return true
  }
  return false
}

function textAt(file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    // Another plugin makes this module up.
    return ''
  }
}

export const mayHaveMacros = (component: string): boolean =>
  /\blang\s*=\s*['"]?ts[^]*\bdefine(Props|Model)\b/.test(textAt(component))

export async function mayDefineComponent(
  source: string,
  file: string,
  context: Context,
): Promise<boolean> {
  const code = withoutComments(source)
  if (OWN_NAMES.some((name) => isCalled(name, code))) return true
  const follow = HAS_OPTIONS.test(code) ? { context, seen: new Set<string>() } : undefined
  return hasAlias(code, file, (name) => isCalled(name, code), follow)
}
