import { readFileSync } from 'node:fs'
import { full } from './builds'

const source = readFileSync(require.resolve('vue-types'), 'utf8')

function load(code) {
  const exports = {}
  new Function('exports', code)(exports)
  return exports
}

/** Loads the full build again, as `import` does after `require`. */
export const loadSameBuild = () => load(source)

/** Loads it as a library has bundled it for production. */
export const loadBundled = () => load(source.replaceAll('process.env.NODE_ENV', '"production"'))

/** Loads the current code, or that of a release, with the identity of another build. */
export function loadOtherBuild(code = source) {
  const [ownChecks] = Object.getOwnPropertySymbols(full.integer().validator)
  return load(code.replaceAll(ownChecks.description, 'other'))
}

/** A build whose every validator comes from the next of these builds, if that build has it. */
export function mix(builds) {
  let turn = 0
  return new Proxy({}, { get: (_, name) => builds[turn++ % builds.length][name] ?? full[name] })
}
