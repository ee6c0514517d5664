import { readShim, type PluginOptions } from './options.js'
import rollup from './rollup.js'
import vite from './vite.js'
import webpack from './webpack.js'

/** The parts of Nuxt that the module uses. The package does not depend on Nuxt. */
interface Nuxt {
  options: {
    dev: boolean
    test: boolean
    vueTypes?: PluginOptions
    vite: { plugins?: unknown[] }
    nitro: { externals?: { inline?: unknown[] }; rollupConfig?: { plugins?: unknown } }
  }
  hook(
    name: 'webpack:config' | 'rspack:config',
    listener: (configs: { plugins?: unknown[] }[]) => void,
  ): unknown
}

const ON = { shim: true }

/**
 * Puts the shim in the place of `vue-types` in `nuxt build`, for the client and the server.
 * @example modules: ['vue-types/nuxt']
 */
function vueTypes(inlineOptions: PluginOptions, nuxt: Nuxt): void {
  const { options } = nuxt
  const inline = readShim('nuxt', inlineOptions)
  const configured = readShim('nuxt', options.vueTypes)
  if (!(inline ?? configured ?? (!options.dev && !options.test))) return

  // The app is built by one of three bundlers.
  options.vite.plugins = [...(options.vite.plugins ?? []), vite(ON)]
  for (const name of ['webpack:config', 'rspack:config'] as const) {
    nuxt.hook(name, (configs) => configs.forEach(({ plugins }) => plugins?.push(webpack(ON))))
  }

  // Nitro then bundles the server, with Rollup.
  const externals = (options.nitro.externals ??= {})
  externals.inline = [...(externals.inline ?? []), 'vue-types']
  const rollupConfig = (options.nitro.rollupConfig ??= {})
  rollupConfig.plugins = [rollupConfig.plugins ?? [], rollup(ON)].flat()
}

vueTypes.getMeta = async (): Promise<{ name: string; configKey: string }> => ({
  name: 'vue-types',
  configKey: 'vueTypes',
})

export default vueTypes
