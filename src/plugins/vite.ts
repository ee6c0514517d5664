import { readShim, type PluginOptions } from './options.js'
import type { RollupPlugin } from './rollup.js'
import { loadShim } from './shim-file.js'

/** The parts of Vite's configuration that the plugin reads. The package does not depend on Vite. */
interface Config {
  build?: { lib?: unknown }
}

export interface VitePlugin extends RollupPlugin {
  config(config: Config, env: { command: string }): object | undefined
  configResolved(config: Config & { command: string; isProduction: boolean }): void
}

/**
 * Puts the shim in the place of `vue-types` in an app's production build, whatever its mode.
 * @example plugins: [vue(), vueTypes()]
 */
export default function vueTypes(options?: PluginOptions): VitePlugin {
  const shim = readShim('vite', options)
  const decide = ({ build }: Config, command: string, isProduction: boolean): boolean =>
    shim ?? (command === 'build' && isProduction && !build?.lib)
  let isOn = false

  return {
    name: 'vue-types',
    config(config, { command }) {
      if (!decide(config, command, process.env.NODE_ENV === 'production')) return
      // Vite does not call `load` for a package that it leaves to Node, or bundles in advance.
      const noExternal = ['vue-types']
      return {
        ssr: { noExternal },
        resolve: { noExternal },
        optimizeDeps: { exclude: ['vue-types'] },
      }
    },
    // By now `.env` files and other plugins have had their say.
    configResolved(config) {
      isOn = decide(config, config.command, config.isProduction)
    },
    load: (id) => (isOn ? loadShim(id) : undefined),
  }
}
