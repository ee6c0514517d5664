/** @jest-environment node */
// The built files in old and unusual environments.
import { readFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { parse } from 'acorn'
import { root } from './support/docs'

const read = (file) => readFileSync(`${root}/${file}`, 'utf8')

test.each([
  ...['index', 'shim', 'describe/index', 'typed-props/index'].flatMap((name) => [
    `es/${name}.js`,
    `dist/${name}.js`,
  ]),
  'dist/index.umd.js',
  'dist/shim.umd.js',
  'umd/vue-types.js',
  'umd/vue-types.min.js',
  'umd/vue-types.shim.min.js',
])('%s is ES2019', (file) => {
  expect(() => parse(read(file), { ecmaVersion: 2019, sourceType: 'module' })).not.toThrow()
})

describe.each([
  ['is missing', (code) => `delete globalThis.globalThis; (function () { ${code}\n})()`],
  ['is shadowed', (code) => `(function (globalThis) { ${code}\n})()`],
])('where globalThis %s', (_label, wrap) => {
  test.each([
    ['dist/index.js', false],
    ['dist/index.umd.js', false],
    ['dist/shim.js', true],
    ['dist/shim.umd.js', true],
  ])('%s loads and works', (file, acceptsAnything) => {
    const exports = {}
    runInNewContext(wrap(read(file)), { exports, module: { exports } })
    const { string, utils, objectOf } = exports.default
    const values = [{ a: 1 }, new (class Own {})(), { a: 'a' }, new Map(), new Date()]
    expect(string.default).toBe('')
    expect(values.map((value) => utils.validate(value, objectOf(Number)))).toEqual([
      true,
      true,
      ...Array(3).fill(acceptsAnything),
    ])
  })
})

test('a page without process still warns', () => {
  const warn = jest.fn()
  runInNewContext(`${read('umd/vue-types.min.js')}; VueTypes.integer.validator(0.5)`, {
    console: { warn },
  })
  expect(warn.mock.calls).toEqual([['[VueTypes warn]: integer - value "0.5" should be an integer']])
})
