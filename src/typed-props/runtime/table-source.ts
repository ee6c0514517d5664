import type { TableProp, Table } from '../table.js'

/** What ties a component to its table: served.ts for a dev server, and shipped.ts for a library. */
export interface TableSource {
  /** The table as it is now. After an edit, there may be none. */
  table(): Table | undefined
  isOn(): boolean
  /** Takes a check to run later, if the table may be out of date. */
  holds?(check: () => void): boolean
}

export const findProp = (table: Table | undefined, name: string): TableProp | undefined =>
  table?.props.find((prop) => prop.name === name)
