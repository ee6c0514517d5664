// The Vite plugin behind `typedProps`. After Vue's plugin has compiled a component, it passes that
// and its table to typed-props/page/.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { TypedPropsOptions } from '../options.js'
import { fileOf, PACKAGE_ROOT, realPath } from '../paths.js'
import { toExcluder } from './exclude.js'
import { findSetup } from './setup.js'
import { Tables, type Server } from './tables.js'

const PAGE_MODULE = 'virtual:vue-types/typed-props'
const PAGE_ID = `\0${PAGE_MODULE}`

interface Config {
  optimizeDeps?: { exclude?: string[] }
}

export interface TypedPropsPlugin {
  name: string
  enforce: 'post'
  config(config: Config, env: { command: string }): object | undefined
  configureServer(server: unknown): void
  resolveId(id: string): string | undefined
  load(id: string): string | undefined
  transform(code: string, id: string): Promise<{ code: string; map: null } | undefined>
  buildEnd(): Promise<void>
}

/** Where a framework has the project's root, and a `tsconfig` that it generates. */
interface Framework {
  root: string
  tsconfig: string
}

/** As a string with no text that another plugin would replace, such as `process.env.NODE_ENV`. */
const toData = (json: string): string =>
  JSON.stringify(json).replace(/[._/<]/g, (sign) => `\\x${sign.charCodeAt(0).toString(16)}`)

/** It does nothing until a dev server starts, and so nothing in a build. */
export function typedProps(
  option: true | TypedPropsOptions,
  framework?: Framework,
): TypedPropsPlugin {
  const { tsconfig, exclude = [] } = option === true ? {} : option
  let tables: Tables | undefined
  let isExcluded: (file: string) => boolean
  let openServers = 0

  return {
    name: 'vue-types:typed-props',
    enforce: 'post',
    config({ optimizeDeps }, { command }) {
      if (command !== 'serve' || optimizeDeps?.exclude?.includes('vue-types')) return
      // Vite reloads the page for a dependency that it finds late.
      return { optimizeDeps: { include: ['vue-types'] } }
    },
    configureServer(given) {
      const server = given as Server
      // The ids of the components are real paths.
      const root = realPath(framework?.root ?? server.config.root)
      isExcluded = toExcluder(exclude, root)
      tables ??= new Tables(findSetup(root, tsconfig, framework?.tsconfig))
      tables.follow(server)
      openServers++
    },
    resolveId: (id) => (id === PAGE_MODULE ? PAGE_ID : undefined),
    load: (id) =>
      id === PAGE_ID
        ? readFileSync(join(PACKAGE_ROOT, 'es/typed-props/page.js'), 'utf8')
        : undefined,
    async transform(code, id) {
      const file = fileOf(id)
      // Vue's plugin has this name for the component that it exports.
      const isComponent = file.endsWith('.vue') && /\b(const|import) _sfc_main\b/.test(code)
      if (!tables || !isComponent || isExcluded(file)) return
      const table = await tables.serve(file)
      if (!table) return
      return {
        code: `${code}
import { addChecks as _vueTypes_addChecks } from '${PAGE_MODULE}'
_vueTypes_addChecks(_sfc_main, JSON.parse(${toData(table)}))
`,
        map: null,
      }
    },
    async buildEnd() {
      if (!tables || --openServers > 0) return
      const ended = tables
      tables = undefined
      await ended.stop()
    },
  }
}
