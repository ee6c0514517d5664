// The part of the Vite plugin that swaps the shim in.
import type { RollupPlugin } from './rollup.js'
import { CHECKS_OFF, loadShim } from './shim-file.js'

/** The parts of Vite's configuration that the plugin reads. The package does not depend on Vite. */
interface ShimConfig {
  build?: { lib?: unknown }
  builder?: { sharedConfigBuild?: boolean }
  optimizeDeps?: { include?: string[]; exclude?: string[] }
  resolve?: object
  ssr?: object
  worker?: { plugins?: unknown }
  /** From Vite 6 on, each environment has its own copy of these settings. */
  environments?: Record<string, ShimConfig>
}

export interface VitePlugin extends RollupPlugin {
  config(config: ShimConfig, env: { command: string }): object | undefined
  configResolved(config: ShimConfig & { command: string; isProduction: boolean }): void
}

/**
 * Our entry for `noExternal`. It is a regular expression, so that it can be told from a user's
 * `'vue-types'` and be removed again.
 */
const NO_EXTERNAL_MARKER = /^vue-types$/

/**
 * Matches the package's entries in `optimizeDeps.include`, also in the form `ui-kit > vue-types`.
 */
const IN_PACKAGE = /(^|>)\s*vue-types(\/|$)/

const SWAP_PLUGIN: RollupPlugin = { name: 'vue-types:shim', load: loadShim }

/** From Vite 6 on, one config may build an app in one environment and a library in another. */
const APP_SWAP_PLUGIN = {
  ...SWAP_PLUGIN,
  applyToEnvironment: ({ config }: { config: ShimConfig }) => !config.build?.lib,
}

const withEnvironments = (config: ShimConfig): ShimConfig[] => [
  config,
  ...Object.values(config.environments ?? {}),
]

/**
 * Returns the settings of each build that a resolved config is used for. Vite resolves a config again
 * for each environment, unless `sharedConfigBuild` is on.
 */
const buildsOf = (config: ShimConfig): ShimConfig[] =>
  config.builder?.sharedConfigBuild && config.environments
    ? Object.values(config.environments)
    : [config]

/**
 * Adds an entry to `ssr.noExternal` of a resolved config, for Vite 4 and 5. The `config` hook must not
 * set `ssr`, because later versions would then add an SSR environment to `vite build --app`.
 */
function addToLegacyNoExternal({ ssr, environments }: ShimConfig, entry: string | RegExp): void {
  if (environments || !ssr) return
  const settings: { noExternal?: unknown } = ssr
  if (settings.noExternal !== true) settings.noExternal = [settings.noExternal ?? [], entry].flat()
}

/**
 * Removes the package from `optimizeDeps.include`, which would override our `exclude` or make Vite
 * crash.
 */
function keepUnbundled(config: ShimConfig): void {
  for (const { optimizeDeps } of withEnvironments(config)) {
    if (optimizeDeps?.include)
      optimizeDeps.include = optimizeDeps.include.filter((name) => !IN_PACKAGE.test(name))
  }
}

/**
 * Removes our `noExternal` entry when another plugin has turned on library mode, so that the
 * package stays external.
 */
function leaveExternal(config: ShimConfig): void {
  for (const settings of withEnvironments(config).flatMap(({ resolve, ssr }) => [resolve, ssr])) {
    if (settings && 'noExternal' in settings && Array.isArray(settings.noExternal)) {
      settings.noExternal = settings.noExternal.filter(
        (name) => String(name) !== String(NO_EXTERNAL_MARKER),
      )
    }
  }
}

/** Inserts the plugin that loads the shim into a resolved config, directly after ours. */
function addSwapPlugin(config: object): void {
  const { plugins = [] } = config as { plugins?: { name: string }[] }
  plugins.splice(plugins.findIndex(({ name }) => name === 'vue-types') + 1, 0, APP_SWAP_PLUGIN)
}

export function shimPlugin(shim: boolean | undefined): VitePlugin {
  const usesShim = ({ build }: ShimConfig, command: string, isProduction: boolean): boolean =>
    shim ?? (command === 'build' && isProduction && !build?.lib)
  const noExternal = shim ? 'vue-types' : NO_EXTERNAL_MARKER

  /** Vite builds a worker with plugins of its own, and asks for a new list each time. */
  function workerPlugin(): Omit<VitePlugin, 'config'> {
    let isOn = false
    return {
      name: 'vue-types',
      configResolved(config) {
        // A worker is not told which environment it belongs to, so it may be a library's.
        isOn = buildsOf(config).every((one) => usesShim(one, config.command, config.isProduction))
      },
      load: (id) => (isOn ? loadShim(id) : undefined),
    }
  }

  return {
    name: 'vue-types',
    load: (id) => (shim ? loadShim(id) : undefined),
    config(config, { command }) {
      if (!usesShim(config, command, process.env.NODE_ENV === 'production')) return
      // Vite does not call `load` for a package that is external or pre-bundled, so both are
      // prevented.
      return {
        resolve: { noExternal: [noExternal] },
        optimizeDeps: { exclude: ['vue-types'] },
        ...(shim && { define: CHECKS_OFF }),
        worker: { plugins: () => [workerPlugin()] },
      }
    },
    // The final decision is made here, after `.env` files and other plugins have been applied.
    // One plugin object may serve several builds at once, so it keeps no state. It adds a second
    // plugin to the configs that use the shim.
    configResolved(config) {
      const isOn = (one: ShimConfig): boolean => usesShim(one, config.command, config.isProduction)
      const builds = buildsOf(config)
      for (const one of builds) if (!isOn(one)) leaveExternal(one)
      if (!builds.some(isOn)) return
      addToLegacyNoExternal(config, noExternal)
      keepUnbundled(config)
      if (!shim) addSwapPlugin(config)
      // Vite 4 reads `worker.plugins` before the `config` hook can add to it.
      if (Array.isArray(config.worker?.plugins)) config.worker.plugins.unshift(SWAP_PLUGIN)
    },
  }
}
