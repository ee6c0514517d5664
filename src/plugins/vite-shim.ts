// The part of the Vite plugin that swaps the shim in.
import type { RollupPlugin } from './rollup.js'
import { CHECKS_OFF, loadShim } from './shim-file.js'

/** The parts of Vite's configuration that the plugin reads. The package does not depend on Vite. */
interface Config {
  build?: { lib?: unknown }
  optimizeDeps?: { include?: string[]; exclude?: string[] }
  resolve?: object
  ssr?: object
  worker?: { plugins?: unknown }
  /** From Vite 6 on, each has its own copy of these settings. */
  environments?: Record<string, Config>
}

export interface VitePlugin extends RollupPlugin {
  config(config: Config, env: { command: string }): object | undefined
  configResolved(config: Config & { command: string; isProduction: boolean }): void
}

/** The package's name, in a form that tells the plugin's entry in `noExternal` from the user's. */
const FOR_NOW = /^vue-types$/

/** Also `ui-kit > vue-types`, and the other entries of the package. */
const IN_PACKAGE = /(^|>)\s*vue-types(\/|$)/

const partsOf = (config: Config): Config[] => [config, ...Object.values(config.environments ?? {})]

/** An `include` overrules the plugin's `exclude`, or makes Vite crash. */
function keepUnbundled(config: Config): void {
  for (const { optimizeDeps } of partsOf(config)) {
    if (optimizeDeps?.include)
      optimizeDeps.include = optimizeDeps.include.filter((name) => !IN_PACKAGE.test(name))
  }
}

/** A later plugin has made the build a library's, whose users decide. */
function leaveExternal(config: Config): void {
  for (const settings of partsOf(config).flatMap(({ resolve, ssr }) => [resolve, ssr])) {
    if (settings && 'noExternal' in settings && Array.isArray(settings.noExternal)) {
      settings.noExternal = settings.noExternal.filter((name) => String(name) !== String(FOR_NOW))
    }
  }
}

export function shimPlugin(shim: boolean | undefined): VitePlugin {
  const decide = ({ build }: Config, command: string, isProduction: boolean): boolean =>
    shim ?? (command === 'build' && isProduction && !build?.lib)
  let isOn = false
  const swapping: RollupPlugin = {
    name: 'vue-types',
    load: (id) => (isOn ? loadShim(id) : undefined),
  }

  return {
    ...swapping,
    config(config, { command }) {
      if (!decide(config, command, process.env.NODE_ENV === 'production')) return
      // Vite does not call `load` for a package that it leaves to Node, or bundles in advance.
      const noExternal = [shim ? 'vue-types' : FOR_NOW]
      return {
        ssr: { noExternal },
        resolve: { noExternal },
        optimizeDeps: { exclude: ['vue-types'] },
        ...(shim && { define: CHECKS_OFF }),
        // A worker is built with plugins of its own.
        worker: { plugins: () => [swapping] },
      }
    },
    // By now `.env` files and other plugins have had their say.
    configResolved(config) {
      isOn = decide(config, config.command, config.isProduction)
      if (isOn) keepUnbundled(config)
      else leaveExternal(config)
      // Vite 4 has read the list for workers before any plugin could add to it.
      if (Array.isArray(config.worker?.plugins)) config.worker.plugins.unshift(swapping)
    },
  }
}
