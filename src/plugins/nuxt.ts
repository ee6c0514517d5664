import { join } from 'node:path'
import { fail, readViteOptions, type TypedPropsOptions, type ViteOptions } from './options.js'
import rollup from './rollup.js'
import { typedProps } from './typed-props/plugin.js'
import vite from './vite.js'
import webpack from './webpack.js'

/** The parts of Nuxt that the module uses. The package does not depend on Nuxt. */
interface Nuxt {
  options: {
    dev: boolean
    test: boolean
    rootDir: string
    buildDir: string
    builder?: unknown
    vueTypes?: ViteOptions
    vite: { plugins?: unknown[] }
    nitro: { externals?: { inline?: unknown[] }; rollupConfig?: { plugins?: unknown } }
  }
  hook(
    name: 'webpack:config' | 'rspack:config',
    listener: (configs: { plugins?: unknown[] }[]) => void,
  ): unknown
}

const ON = { shim: true }

function useShim(nuxt: Nuxt): void {
  const { options } = nuxt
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

function useTypedProps({ options }: Nuxt, typed: TypedPropsOptions): void {
  if (/webpack|rspack/.test(String(options.builder))) fail("typedProps needs Nuxt's Vite builder")
  const framework = { root: options.rootDir, tsconfig: join(options.buildDir, 'tsconfig.json') }
  options.vite.plugins = [...(options.vite.plugins ?? []), typedProps(typed, framework)]
}

/**
 * Puts the shim in the place of `vue-types` in `nuxt build`, for the client and the server. With
 * `typedProps`, `nuxt dev` also checks the props that are declared by their TypeScript type.
 * @example modules: ['vue-types/nuxt']
 */
function vueTypes(inlineOptions: ViteOptions, nuxt: Nuxt): void {
  const { dev, test, vueTypes: configuredOptions } = nuxt.options
  const inline = readViteOptions('nuxt', inlineOptions)
  const configured = readViteOptions('nuxt', configuredOptions)
  const typed = inline.typedProps ?? configured.typedProps
  if (inline.shim ?? configured.shim ?? (!dev && !test)) useShim(nuxt)
  else if (typed && (dev || test)) useTypedProps(nuxt, typed === true ? {} : typed)
}

vueTypes.getMeta = async (): Promise<{ name: string; configKey: string }> => ({
  name: 'vue-types',
  configKey: 'vueTypes',
})

export default vueTypes
