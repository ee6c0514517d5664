// `require` gives the exports as they are, so that a test can call them `t.string()` or `t.default`.
export const full = require('vue-types')
export const shim = require('vue-types/shim')

export const builds = [
  ['full', full],
  ['shim', shim],
]
