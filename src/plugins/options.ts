import { inspect, types } from 'node:util'
import { fail } from '../node/fail.js'
import type { Pattern, TypedPropsOptions } from '../typed-props/store/options.js'

export interface PluginOptions {
  /** `true` or `false` overrules the plugin, which by itself picks the shim in production builds. */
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

type Test = (value: unknown) => boolean

const isBoolean: Test = (value) => typeof value === 'boolean'
const isString: Test = (value) => typeof value === 'string'
const isPattern: Test = (value) => isString(value) || types.isRegExp(value)

/** An object with no other keys than these, each of them `undefined` or of its type. */
function fits(options: unknown, tests: Record<string, Test>): boolean {
  if (typeof options !== 'object' || !options || Array.isArray(options)) return false
  return Object.entries(options).every(
    ([key, value]) =>
      Object.keys(tests).includes(key) && (value === undefined || tests[key](value)),
  )
}

const isTypedProps: Test = (value) =>
  isBoolean(value) ||
  fits(value, {
    tsconfig: isString,
    library: isBoolean,
    debug: isBoolean,
    exclude: (exclude) => [exclude].flat().every(isPattern),
  })

/** A typo must not leave the choice to the plugin unnoticed. */
function refuse(entry: string, options: unknown, advice: string): never {
  const got = inspect(options, { depth: 1, breakLength: Infinity }).slice(0, 100)
  const expected = '{ shim: true }, { shim: false } or no options'
  fail(`vue-types/${entry} expects ${expected} (got ${got})${advice}`, TypeError)
}

const adviceOn = (options: unknown): string =>
  'typedProps' in Object(options)
    ? '; typedProps works only in vue-types/vite and vue-types/nuxt, and as { library: true } in vue-types/rollup'
    : ''

/** The `shim` option, for a plugin that has no other. */
export function readShim(entry: string, options: PluginOptions = {}): boolean | undefined {
  if (fits(options, { shim: isBoolean })) return options.shim
  refuse(entry, options, adviceOn(options))
}

export function readRollupOptions(options: RollupOptions = {}): RollupOptions {
  const isLibrary: Test = (value) => isTypedProps(value) && Object(value).library === true
  if (fits(options, { shim: isBoolean, typedProps: isLibrary })) return options
  refuse('rollup', options, adviceOn(options))
}

export function readViteOptions(entry: string, options: ViteOptions = {}): ViteOptions {
  if (fits(options, { shim: isBoolean, typedProps: isTypedProps })) return options
  refuse(
    entry,
    options,
    '; it also takes typedProps: true or typedProps: { tsconfig, exclude }, and library: true among those, as well as debug: true',
  )
}
