export type Pattern = string | RegExp

export interface TypedPropsOptions {
  /** The config to read types with, from the project's root. By default, the one that holds each component. */
  tsconfig?: string | undefined
  /** The components to leave unchecked: paths or globs from the project's root, or regular expressions. */
  exclude?: Pattern | readonly Pattern[] | undefined
  /** A library's build holds the checks, so that they run for its users in development. */
  library?: boolean | undefined
  /** Prints which props of each component are checked, and why the others are not. */
  debug?: boolean | undefined
}

/** Where a framework has the project's root, and a `tsconfig` that it generates. */
export interface Framework {
  root: string
  tsconfig: string
}
