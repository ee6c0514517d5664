import { readShim, type PluginOptions } from './options.js'
import { shimBeside } from './shim-file.js'

// The parts of webpack and Rspack that the plugin uses. The package depends on neither.
interface Hook<Argument> {
  tap(name: string, listener: (argument: Argument) => undefined): void
}

interface Resolved {
  createData?: { resource?: string; request?: string; userRequest?: string }
}

interface Compiler {
  options: { mode?: string; optimization: { nodeEnv?: string | false } }
  hooks: { normalModuleFactory: Hook<{ hooks: { afterResolve: Hook<Resolved> } }> }
}

export interface WebpackPlugin {
  apply(compiler: Compiler): void
}

function isProductionBuild({ mode = 'production', optimization }: Compiler['options']): boolean {
  return (optimization.nodeEnv || mode) === 'production' && !process.env.WEBPACK_SERVE
}

function swap({ createData }: Resolved): undefined {
  const file = createData?.resource
  const shim = file && shimBeside(file)
  if (!shim) return
  // The requests name the module in caches and in reports, so they change too.
  for (const key of ['resource', 'request', 'userRequest'] as const) {
    createData[key] = createData[key]?.replace(file, () => shim)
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
      compiler.hooks.normalModuleFactory.tap('vue-types', ({ hooks }) => {
        if (shim ?? isProductionBuild(compiler.options)) hooks.afterResolve.tap('vue-types', swap)
      })
    },
  }
}
