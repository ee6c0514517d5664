import { MODE } from '../typed-props/library/guard.js'
import { shipping } from '../typed-props/library/plugin.js'
import { readRollupOptions, type RollupOptions, type TypedPropsOptions } from './options.js'
import { loadShim, switchChecksOff } from './shim-file.js'

export interface RollupPlugin {
  name: string
  load(id: string): string | undefined
}

/** The shim stays out of it, since a library's users decide on that. */
function libraryPlugin(typed: TypedPropsOptions): RollupPlugin {
  let definesMode = false
  const plugin = {
    name: 'vue-types',
    // For Vite, which takes Rollup's plugins too.
    apply: 'build',
    options({ transform }: { transform?: { define?: object } }): void {
      definesMode = MODE in (transform?.define ?? {})
    },
    ...shipping(typed, async ({ cwd = process.cwd(), platform }) => ({
      root: cwd,
      replacesMode: platform === 'browser' && !definesMode,
    })),
  }
  return plugin
}

/**
 * Puts the shim in the place of `vue-types` where `NODE_ENV` is `production`. With
 * `typedProps: { library: true }`, it puts the checks of typed props into a library's build instead.
 * @example plugins: [nodeResolve(), vueTypes()]
 */
export default function vueTypes(options?: RollupOptions): RollupPlugin {
  const { shim, typedProps } = readRollupOptions(options)
  if (typedProps && !shim) return libraryPlugin(typedProps)
  const isOn = (): boolean => shim ?? process.env.NODE_ENV === 'production'
  const plugin = {
    name: 'vue-types',
    load: (id: string) => (isOn() ? loadShim(id) : undefined),
    transform: (code: string) => (isOn() ? switchChecksOff(code) : undefined),
  }
  return plugin
}
