import { readViteOptions, type ViteOptions } from './options.js'
import { typedProps } from './typed-props/plugin.js'
import { shimPlugin, type VitePlugin } from './vite-shim.js'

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
  // One swaps in a build and the other checks in a dev server, so only one of them ever answers.
  const checking = typedProps(typed)
  return {
    ...checking,
    ...swapping,
    config: (config, env) => swapping.config(config, env) ?? checking.config(config, env),
    load: (id) => swapping.load(id) ?? checking.load(id),
  }
}
