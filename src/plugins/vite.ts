import { readViteOptions, type ViteOptions } from './options.js'
import { shimPlugin, type VitePlugin } from './vite-shim.js'
import { typedProps, type TypedPropsPlugin } from './vite-typed.js'

export type { VitePlugin }

/**
 * Puts the shim in the place of `vue-types` in an app's production build, whatever its mode. With
 * `typedProps`, the dev server also checks the props that are declared by their TypeScript type.
 * @example plugins: [vue(), vueTypes({ typedProps: true })]
 */
export default function vueTypes(options?: ViteOptions): VitePlugin {
  const { shim, typedProps: typed } = readViteOptions('vite', options)
  const swapping = shimPlugin(shim)
  if (!typed || shim) return swapping
  const checking = typedProps(typed)
  // The type requires every hook of both plugins. A hook that both have must call each of them.
  const plugin: VitePlugin & TypedPropsPlugin = {
    name: 'vue-types',
    enforce: checking.enforce,
    config: swapping.config,
    configResolved(config: Parameters<VitePlugin['configResolved']>[0]) {
      swapping.configResolved(config)
      checking.configResolved(config)
    },
    buildStart: checking.buildStart,
    load: swapping.load,
  }
  return plugin
}
