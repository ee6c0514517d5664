// The part of the Vite plugin that handles `typedProps`.
import { join } from 'node:path'
import { fail } from '../node/fail.js'
import { devServerPlugins } from '../typed-props/dev-server/plugin.js'
import type { DevServerConfig } from '../typed-props/dev-server/vite.js'
import { keepGuardInternal, mustHideNodeEnv } from '../typed-props/library/guard.js'
import { LIBRARY_PLUGIN, libraryPlugins, type LibraryHost } from '../typed-props/library/plugin.js'
import type { PluginContext, RawInputOptions } from '../typed-props/library/rollup.js'
import type { Framework, TypedPropsOptions } from '../typed-props/store/options.js'

/** The part of Vite's resolved config that is used. */
export interface TypedPropsConfig extends DevServerConfig {
  command: string
  define?: object
  build: { lib?: unknown; ssr?: unknown }
  builder?: { sharedConfigBuild?: boolean; sharedPlugins?: boolean }
  logger: { info(message: string): void; warn(message: string): void }
  plugins: readonly { name: string; enforce?: string }[]
}

export interface TypedPropsPlugin {
  name: string
  enforce: 'post'
  configResolved(config: unknown): void
  buildStart(): void
}

/** Recognizes a library that is built without Vite's library mode: it leaves Vue to its users. */
async function leavesVueExternal(root: string, context: PluginContext): Promise<boolean> {
  for (const name of ['vue', 'vue-types/typed-props']) {
    if ((await context.resolve(name, join(root, 'index.js')))?.external) return true
  }
  return false
}

const libraryHostOf = ({
  root,
  build,
  builder,
  define,
  logger,
}: TypedPropsConfig): LibraryHost => ({
  // The same config may also build an app, such as the library's own site.
  async inspect(_options, context) {
    const isLibrary = build.lib || (!build.ssr && (await leavesVueExternal(root, context)))
    // Outside its library mode, Vite replaces `NODE_ENV` by default. Where environments share their
    // plugins, it also does that for one in library mode.
    const isReplaced = !build.lib || builder?.sharedConfigBuild || builder?.sharedPlugins
    if (isLibrary) return { root, hidesNodeEnv: mustHideNodeEnv(define, isReplaced) }
  },
  printSummary: (text) => logger.info(text),
  printDebug: (text) => logger.warn(text),
})

/** Inserts a plugin after ours. If ours is in the config twice, the later one's plugin wins. */
function addPlugin(config: TypedPropsConfig, plugin: { name: string }): void {
  const plugins = config.plugins as TypedPropsConfig['plugins'][number][]
  const earlier = plugins.findIndex(({ name }) => name === plugin.name)
  const ours = plugins.findIndex(({ name, enforce }) => name === 'vue-types' && enforce === 'post')
  if (earlier >= 0) plugins[earlier] = plugin
  else plugins.splice(ours + 1, 0, plugin)
}

/**
 * One plugin object may be in several configs, as with Vitest's projects. So this plugin keeps no
 * state for a config. It adds a second plugin to each config, which does the work.
 */
export function typedProps(
  option: true | TypedPropsOptions,
  framework?: Framework,
): TypedPropsPlugin {
  const options = option === true ? {} : option
  const createDevServerPlugin = devServerPlugins(options, framework)
  let isInVite = false

  function pluginFor(config: TypedPropsConfig): { name: string } | undefined {
    if (config.command === 'serve') return createDevServerPlugin(config)
    if (!options.library || framework) return
    const createLibraryPlugin = libraryPlugins(options)
    const pluginForBuild = (settings: TypedPropsConfig) => ({
      ...createLibraryPlugin(libraryHostOf(settings)),
      options: (input: RawInputOptions) => ({
        ...input,
        external: keepGuardInternal(input.external),
      }),
    })
    if (!config.builder?.sharedConfigBuild) return pluginForBuild(config)
    // This config builds all environments, and any of them may be a library.
    const plugin = {
      name: LIBRARY_PLUGIN,
      applyToEnvironment: (environment: { config: TypedPropsConfig }) =>
        pluginForBuild(environment.config),
    }
    return plugin
  }

  return {
    name: 'vue-types',
    enforce: 'post',
    configResolved(given) {
      isInVite = true
      const config = given as TypedPropsConfig
      const plugin = pluginFor(config)
      if (plugin) addPlugin(config, plugin)
    },
    buildStart() {
      if (isInVite) return
      fail(
        'vue-types/vite works only in Vite: in Rollup, Rolldown and tsdown, use vue-types/rollup',
      )
    },
  }
}
