import type { Table, TableProp } from '../table.js'

/** Gives a component its table. dev-client.ts implements it for a dev server, embedded.ts for a library. */
export interface TableSource {
  /** The current table. After an edit, there may be none. */
  table(): Table | undefined
  /** False if the app has switched the checks off. */
  isOn(): boolean
  /** True if the type may have been edited since the table was extracted. */
  mayBeOutdated?(): boolean
  /** Takes over the check of a prop and returns true, if the check must not run now. */
  defer?(propName: string, check: () => void): boolean
}

export const findProp = (table: Table | undefined, name: string): TableProp | undefined =>
  table?.props.find((prop) => prop.name === name)
