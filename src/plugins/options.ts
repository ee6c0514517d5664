// The options of the plugins, and their validation.
import { inspect, types } from 'node:util'
import { fail } from '../node/fail.js'
import type { Pattern, TypedPropsOptions } from '../typed-props/store/options.js'

export interface PluginOptions {
  /** Forces the shim on or off. By default, it is on in production builds. */
  shim?: boolean | undefined
}

export type { Pattern, TypedPropsOptions }

/** The options for Vite and Nuxt. */
export interface ViteOptions extends PluginOptions {
  /** In development, checks the props that are declared by their TypeScript type. */
  typedProps?: boolean | TypedPropsOptions | undefined
}

/** The options for Rollup, Rolldown and tsdown. */
export interface RollupOptions extends PluginOptions {
  /** Puts the checks of typed props into a library's build. */
  typedProps?: (TypedPropsOptions & { library: true }) | undefined
}

type OptionTest = (value: unknown) => boolean

const isBoolean: OptionTest = (value) => typeof value === 'boolean'
const isString: OptionTest = (value) => typeof value === 'string'
const isPattern: OptionTest = (value) => isString(value) || types.isRegExp(value)

/**
 * Whether `options` is an object that has only these keys, each of them `undefined` or passing its
 * test.
 */
function matchesTests(options: unknown, tests: Record<string, OptionTest>): boolean {
  if (typeof options !== 'object' || !options || Array.isArray(options)) return false
  return Object.entries(options).every(
    ([key, value]) =>
      Object.keys(tests).includes(key) && (value === undefined || tests[key](value)),
  )
}

const isTypedProps: OptionTest = (value) =>
  isBoolean(value) ||
  matchesTests(value, {
    tsconfig: isString,
    library: isBoolean,
    debug: isBoolean,
    exclude: (exclude) => [exclude].flat().every(isPattern),
  })

/**
 * Throws for invalid options. Otherwise a typo would silently leave the choice of the build to the
 * plugin.
 */
function failOnOptions(entry: string, options: unknown, advice: string): never {
  const got = inspect(options, { depth: 1, breakLength: Infinity }).slice(0, 100)
  const expected = '{ shim: true }, { shim: false } or no options'
  fail(`vue-types/${entry} expects ${expected} (got ${got})${advice}`, TypeError)
}

const adviceOnTypedProps = (options: unknown): string =>
  'typedProps' in Object(options)
    ? '; typedProps works only in vue-types/vite and vue-types/nuxt, and as { library: true } in vue-types/rollup'
    : ''

/** Returns the `shim` option, for a plugin that has no other options. */
export function readShim(entry: string, options: PluginOptions = {}): boolean | undefined {
  if (matchesTests(options, { shim: isBoolean })) return options.shim
  failOnOptions(entry, options, adviceOnTypedProps(options))
}

export function readRollupOptions(options: RollupOptions = {}): RollupOptions {
  const isLibrary: OptionTest = (value) => isTypedProps(value) && Object(value).library === true
  if (matchesTests(options, { shim: isBoolean, typedProps: isLibrary })) return options
  failOnOptions('rollup', options, adviceOnTypedProps(options))
}

export function readViteOptions(entry: string, options: ViteOptions = {}): ViteOptions {
  if (matchesTests(options, { shim: isBoolean, typedProps: isTypedProps })) return options
  failOnOptions(
    entry,
    options,
    '; it also takes typedProps: true or typedProps: { tsconfig, exclude }, and library: true among those, as well as debug: true',
  )
}
