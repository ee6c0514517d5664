import { keepGuardInternal, mustHideNodeEnv } from '../typed-props/library/guard.js'
import { LIBRARY_PLUGIN, libraryPlugins } from '../typed-props/library/plugin.js'
import type { PluginContext, RawInputOptions } from '../typed-props/library/rollup.js'
import { readRollupOptions, type RollupOptions, type TypedPropsOptions } from './options.js'
import { loadShim, switchChecksOff } from './shim-file.js'

export interface RollupPlugin {
  name: string
  load(id: string): string | undefined
}

/**
 * The plugin for a library's build. It never swaps the shim in, since the library's users decide that.
 *
 * One plugin object may be in several configs, as in tsdown's `workspace`. So it keeps no state for a
 * config. It adds a second plugin to each config, which does the work.
 */
function libraryEntryPlugin(typed: TypedPropsOptions): RollupPlugin {
  const createPlugin = libraryPlugins(typed)
  const print = (text: string, context: PluginContext): void => context.info?.(text)
  const plugin = {
    name: 'vue-types',
    // This is for Vite, which accepts Rollup's plugins too.
    apply: 'build',
    load: () => undefined,
    options(options: RawInputOptions): RawInputOptions {
      const added = createPlugin({
        inspect: async ({ cwd = process.cwd(), platform }) => ({
          root: cwd,
          hidesNodeEnv: mustHideNodeEnv(options.transform?.define, platform === 'browser'),
        }),
        printSummary: print,
        printDebug: print,
      })
      // If this plugin is in the config twice, the later one wins.
      const others = [options.plugins].flat().filter((one) => Object(one).name !== LIBRARY_PLUGIN)
      return {
        ...options,
        external: keepGuardInternal(options.external),
        plugins: [...others, added],
      }
    },
  }
  return plugin
}

/**
 * Puts the shim in the place of `vue-types` where `NODE_ENV` is `production`. With
 * `typedProps: { library: true }`, it puts the checks of typed props into a library's build instead.
 * @example plugins: [nodeResolve(), vueTypes()]
 */
export default function vueTypes(options?: RollupOptions): RollupPlugin {
  const { shim, typedProps } = readRollupOptions(options)
  if (typedProps && !shim) return libraryEntryPlugin(typedProps)
  const isOn = (): boolean => shim ?? process.env.NODE_ENV === 'production'
  const plugin = {
    name: 'vue-types',
    load: (id: string) => (isOn() ? loadShim(id) : undefined),
    transform: (code: string) => (isOn() ? switchChecksOff(code) : undefined),
  }
  return plugin
}
