import { join } from 'node:path'
import { fail } from '../node/fail.js'
import { readViteOptions, type TypedPropsOptions, type ViteOptions } from './options.js'
import rollup from './rollup.js'
import { typedProps } from './vite-typed.js'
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
    build: { transpile: unknown[] }
    nitro: { rollupConfig?: { plugins?: unknown } }
  }
  hook(
    name: 'webpack:config' | 'rspack:config',
    listener: (configs: { plugins?: unknown[] }[]) => void,
  ): unknown
  hook(
    name: 'nitro:config',
    listener: (config: { externals?: { inline?: unknown[] } }) => void,
  ): unknown
}

/** Nuxt 2 passes itself to a module through `this`. It always builds with webpack 4. */
interface Nuxt2 extends Pick<Nuxt, 'hook'> {
  options: Pick<Nuxt['options'], 'dev' | 'test' | 'vueTypes' | 'build'> & { nitro?: undefined }
}

const ON = { shim: true }

const isNuxt2 = (nuxt: Nuxt | Nuxt2): nuxt is Nuxt2 =>
  !('nitro' in nuxt.options && 'vite' in nuxt.options)

function useShim(nuxt: Nuxt | Nuxt2): void {
  // Nuxt builds the app with webpack, Rspack or Vite, so the plugin is added for each.
  for (const name of ['webpack:config', 'rspack:config'] as const) {
    nuxt.hook(name, (configs) => configs.forEach(({ plugins }) => plugins?.push(webpack(ON))))
  }
  if (isNuxt2(nuxt)) return
  const { options } = nuxt
  options.vite.plugins = [...(options.vite.plugins ?? []), vite(ON)]

  // Nitro then bundles the server. It has to inline the package for the swap to work. Nitro 2 and 3
  // have different options for that, and Nuxt passes `build.transpile` on to either.
  options.build.transpile.push('vue-types')
  // The first releases of Nuxt 3 do not pass it on. Only Nitro 2 has this list.
  nuxt.hook('nitro:config', ({ externals }) => void externals?.inline?.push('vue-types'))
  const rollupConfig = (options.nitro.rollupConfig ??= {})
  rollupConfig.plugins = [rollupConfig.plugins ?? [], rollup(ON)].flat()
}

/**
 * Adds the package to Nuxt 2's `build.transpile`. On the client, that compiles it for the app's
 * browsers. On the server, it makes webpack bundle the package, which the swap to the shim needs.
 */
function transpile({ options }: Nuxt2, isShim: boolean): void {
  options.build.transpile.push(({ isServer }: { isServer: boolean }) =>
    isShim || !isServer ? 'vue-types' : undefined,
  )
}

/** A builder that is given as an object has no name, and may wrap Vite's. */
const mayUseVite = ({ options: { builder } }: Nuxt): boolean =>
  typeof builder !== 'string' || builder.includes('vite')

function useTypedProps(nuxt: Nuxt | Nuxt2, typed: true | TypedPropsOptions): void {
  if (isNuxt2(nuxt) || !mayUseVite(nuxt)) fail("typedProps needs Nuxt's Vite builder")
  const { options } = nuxt
  const framework = { root: options.rootDir, tsconfig: join(options.buildDir, 'tsconfig.json') }
  options.vite.plugins = [...(options.vite.plugins ?? []), typedProps(typed, framework)]
}

/**
 * Puts the shim in the place of `vue-types` in `nuxt build`, for the client and the server. With
 * `typedProps`, `nuxt dev` also checks the props that are declared by their TypeScript type.
 * @example modules: ['vue-types/nuxt']
 */
function vueTypes(this: unknown, inlineOptions: ViteOptions, given: Nuxt): void {
  const nuxt: Nuxt | Nuxt2 = given ?? Object(this).nuxt
  const { dev, test, vueTypes: configuredOptions } = nuxt.options
  const inline = readViteOptions('nuxt', inlineOptions)
  const configured = readViteOptions('nuxt', configuredOptions)
  const typed = inline.typedProps ?? configured.typedProps
  const isShim = inline.shim ?? configured.shim ?? (!dev && !test)
  if (isNuxt2(nuxt)) transpile(nuxt, isShim)
  if (isShim) useShim(nuxt)
  else if (typed && (dev || test)) useTypedProps(nuxt, typed)
}

vueTypes.getMeta = async (): Promise<{ name: string; configKey: string }> => ({
  name: 'vue-types',
  configKey: 'vueTypes',
})

export default vueTypes
