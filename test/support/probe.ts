// Modules whose export says which build they got: 'shim' or 'full'.
const probe = (load) =>
  `${load}\nconst build = validateType(String, 1, true) === true ? 'shim' : 'full'\n`

export const esm = `${probe("import { validateType } from 'vue-types'")}export default build`
export const cjs = `${probe("const { validateType } = require('vue-types')")}module.exports = build`

/** A string of the checking code. A production build drops the words of warnings, but keeps this. */
export const CHECKS_MARKER = 'missingField'
