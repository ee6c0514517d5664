// The part of the Vite plugin that gives each config a plugin for `typedProps`.
import { join } from 'node:path'
import { fail } from '../node/fail.js'
import type { Framework, TypedPropsOptions } from '../typed-props/store/options.js'
import { serving } from '../typed-props/dev-server/plugin.js'
import type { Config as ServerConfig } from '../typed-props/dev-server/vite.js'
import { MODE } from '../typed-props/library/guard.js'
import { shipping, type Build } from '../typed-props/library/plugin.js'
import type { Context } from '../typed-props/library/rollup.js'

interface Config extends ServerConfig {
  command: string
  define?: object
  build: { lib?: unknown; ssr?: unknown }
  plugins: object[]
}

export interface TypedPropsPlugin {
  name: string
  enforce: 'post'
  configResolved(config: unknown): void
  buildStart(): void
}

/** The same config may also build an app, such as the library's own site. */
async function buildOf(config: Config, context: Context): Promise<Build | undefined> {
  const { root, build, define = {} } = config
  if (build.lib) return { root, replacesMode: false }
  if (build.ssr) return
  // Without Vite's library mode, a library is told by what it leaves to its users.
  for (const name of ['vue', 'vue-types/typed-props']) {
    const found = await context.resolve(name, join(root, 'index.js'))
    if (found?.external) return { root, replacesMode: !(MODE in define) }
  }
}

/** One plugin object may be in several configs, as of Vitest's projects. Each needs a state of its own. */
export function typedProps(
  option: true | TypedPropsOptions,
  framework?: Framework,
): TypedPropsPlugin {
  const options = option === true ? {} : option
  const serverFor = serving(options, framework)
  let isInVite = false

  function pluginFor(config: Config): object | undefined {
    if (config.command === 'serve') return serverFor(config)
    if (!options.library || framework) return
    return {
      ...shipping(options, (_, context) => buildOf(config, context)),
      name: 'vue-types:ship',
    }
  }

  return {
    name: 'vue-types',
    enforce: 'post',
    configResolved(given) {
      isInVite = true
      const config = given as Config
      const plugin = pluginFor(config)
      const place = config.plugins.findIndex(
        (one) => Object(one).name === 'vue-types' && Object(one).enforce === 'post',
      )
      if (plugin) config.plugins.splice(place + 1, 0, plugin)
    },
    buildStart() {
      if (isInVite) return
      fail(
        'vue-types/vite works only in Vite: in Rollup, Rolldown and tsdown, use vue-types/rollup',
      )
    },
  }
}
