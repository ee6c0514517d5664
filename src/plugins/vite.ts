import { readViteOptions, type ViteOptions } from './options.js'
import type { RollupPlugin } from './rollup.js'
import { loadShim } from './shim-file.js'
import { typedProps } from './typed-props/plugin.js'

/** The parts of Vite's configuration that the plugin reads. The package does not depend on Vite. */
interface Config {
  build?: { lib?: unknown }
  optimizeDeps?: { include?: string[]; exclude?: string[] }
}

export interface VitePlugin extends RollupPlugin {
  config(config: Config, env: { command: string }): object | undefined
  configResolved(config: Config & { command: string; isProduction: boolean }): void
}

function shimPlugin(shim: boolean | undefined): VitePlugin {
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

/**
 * Puts the shim in the place of `vue-types` in an app's production build, whatever its mode. With
 * `typedProps`, the dev server also checks the props that are declared by their TypeScript type.
 * @example plugins: [vue(), vueTypes({ typedProps: true })]
 */
export default function vueTypes(options?: ViteOptions): VitePlugin {
  const { shim, typedProps: typed } = readViteOptions('vite', options)
  const swapping = shimPlugin(shim)
  if (!typed || shim) return swapping
  // One swaps in a build and the other checks in a dev server, so only one of them ever answers.
  const checking = typedProps(typed === true ? {} : typed)
  return {
    ...checking,
    ...swapping,
    config: (config, env) => swapping.config(config, env) ?? checking.config(config, env),
    load: (id) => swapping.load(id) ?? checking.load(id),
  }
}
