// The shim build uses this file in place of src/group-warnings/index.ts.
import type * as Real from '../src/group-warnings/index.js'

export const groupWarnings: typeof Real.groupWarnings = () => {}
