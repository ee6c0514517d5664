import { inspect } from 'node:util'

export interface PluginOptions {
  /** `true` or `false` overrules the plugin, which by itself picks the shim in production builds. */
  shim?: boolean | undefined
}

function isValid(options: unknown): boolean {
  if (typeof options !== 'object' || !options || Array.isArray(options)) return false
  return Object.entries(options).every(
    ([key, value]) => key === 'shim' && (value === undefined || typeof value === 'boolean'),
  )
}

/** The `shim` option. A typo must not leave the choice to the plugin unnoticed. */
export function readShim(entry: string, options: PluginOptions = {}): boolean | undefined {
  if (isValid(options)) return options.shim
  const got = inspect(options, { depth: 0, breakLength: Infinity }).slice(0, 100)
  throw new TypeError(
    `[VueTypes error]: vue-types/${entry} expects { shim: true }, { shim: false } or no options (got ${got})`,
  )
}
