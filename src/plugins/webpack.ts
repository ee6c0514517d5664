import { readShim, type PluginOptions } from './options.js'
import { CHECKS_OFF, shimBeside } from './shim-file.js'

// The parts of webpack and Rspack that the plugin uses. The package depends on neither.
interface Hook<Argument> {
  tap(name: string, listener: (argument: Argument) => undefined): void
}

interface Requests {
  resource?: string
  request?: string
  userRequest?: string
}

/**
 * The argument of `afterResolve`. In webpack 4, the requests are at its top level, and it is
 * `undefined` for an ignored module.
 */
interface Resolved {
  createData?: Requests
}

interface WebpackOptions {
  mode?: string
  optimization?: { nodeEnv?: string | false }
  cache?: unknown
  experiments?: object
}

interface Compiler {
  options: WebpackOptions
  /** This is missing in webpack 4. */
  webpack?: {
    DefinePlugin: new (definitions: Record<string, string>) => { apply(compiler: never): void }
  }
  hooks: { normalModuleFactory: Hook<{ hooks: { afterResolve: Hook<Resolved> } }> }
}

export interface WebpackPlugin {
  apply(compiler: Compiler): void
}

/** The environment variables that the dev servers of webpack 5, webpack 4 and Rspack set. */
const SERVING = ['WEBPACK_SERVE', 'WEBPACK_DEV_SERVER', 'RSPACK_SERVE']

function isProductionBuild({ mode = 'production', optimization }: WebpackOptions): boolean {
  const isServing = SERVING.some((name) => process.env[name])
  return (optimization?.nodeEnv || mode) === 'production' && !isServing
}

function swap(resolved: Resolved | undefined): undefined {
  const requests: Requests = resolved?.createData ?? Object(resolved)
  const file = requests.resource
  const shim = file && shimBeside(file)
  if (!shim) return
  // The requests identify the module in caches and in reports, so they have to change too.
  for (const key of ['resource', 'request', 'userRequest'] as const) {
    requests[key] = requests[key]?.replace(file, () => shim)
  }
}

/**
 * Gives shim builds a cache version of their own. Rspack's persistent cache would otherwise keep
 * resolving to the other build.
 */
function separateCache({ cache, experiments }: WebpackOptions): void {
  // Rspack 1 has the cache settings under `experiments`.
  for (const settings of [Object(cache), Object(Object(experiments).cache)]) {
    if (settings.type === 'persistent')
      settings.version = `${settings.version ?? ''} vue-types/shim`
  }
}

/**
 * Puts the shim in the place of `vue-types` in a production build of webpack or Rspack.
 * @example plugins: [vueTypes()]
 */
export default function vueTypes(options?: PluginOptions): WebpackPlugin {
  const shim = readShim('webpack', options)
  return {
    apply(compiler) {
      const isOn = (): boolean => shim ?? isProductionBuild(compiler.options)
      if (isOn()) separateCache(compiler.options)
      if (shim && compiler.webpack)
        new compiler.webpack.DefinePlugin(CHECKS_OFF).apply(compiler as never)
      compiler.hooks.normalModuleFactory.tap('vue-types', ({ hooks }) => {
        if (isOn()) hooks.afterResolve.tap('vue-types', swap)
      })
    },
  }
}
