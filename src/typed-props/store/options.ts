export type Pattern = string | RegExp

export interface TypedPropsOptions {
  /**
   * The config to read types with, relative to the project's root. By default, it is the one that
   * includes each component.
   */
  tsconfig?: string | undefined
  /** The components to leave unchecked: paths or globs from the project's root, or regular expressions. */
  exclude?: Pattern | readonly Pattern[] | undefined
  /** Puts the checks into a library's build, so that they run for its users in development. */
  library?: boolean | undefined
  /** Prints which props of each component are checked, and why the others are not. */
  debug?: boolean | undefined
}

/**
 * The root of a framework's project, and the path of the `tsconfig` that the framework generates.
 */
export interface Framework {
  root: string
  tsconfig: string
}
