import { readShim, type PluginOptions } from './options.js'
import { loadShim } from './shim-file.js'

export interface RollupPlugin {
  name: string
  load(id: string): string | undefined
}

/**
 * Puts the shim in the place of `vue-types` where `NODE_ENV` is `production`.
 * @example plugins: [nodeResolve(), vueTypes()]
 */
export default function vueTypes(options?: PluginOptions): RollupPlugin {
  const shim = readShim('rollup', options)
  const isOn = (): boolean => shim ?? process.env.NODE_ENV === 'production'
  return { name: 'vue-types', load: (id) => (isOn() ? loadShim(id) : undefined) }
}
