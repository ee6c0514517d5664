/** @jest-environment node */
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { buildSync, transformSync } from 'esbuild'
import { blocksOf, pages, readPage, root } from './support/docs'

const node = (args, input) =>
  spawnSync(process.execPath, args, { cwd: root, input, encoding: 'utf8', timeout: 240_000 })

// The configs of these two pages run on the packed package, in test/package and test/browser.
const examples = pages
  .filter((page) => !['docs/install.md', 'docs/library-with-typed-props.md'].includes(page))
  .flatMap((page) =>
    [...blocksOf(page, 'js'), ...blocksOf(page, 'ts')].map((code, index) => [
      page,
      index + 1,
      code,
    ]),
  )
  // These need Vitest and Nuxt, and run in the tests of those.
  .filter(([, , code]) => !/^\/\/ (vitest.setup.js|app\/plugins)/.test(code))

function runExample(code) {
  const asserting = code.replace(/^(.+) \/\/ → (.+)$/gm, 'assert.deepStrictEqual($1, $2)')
  const script = transformSync(`import assert from 'node:assert'\n${asserting}`, { loader: 'ts' })
  return node(['--input-type=module'], script.code)
}

test.each(examples)('%s: example %d runs and gives what it says', (_page, _index, code) => {
  const { status, stderr } = runExample(code)
  expect(stderr.replace(/^\[VueTypes warn\].*\n/gm, '')).toBe('')
  expect(status).toBe(0)
})

test("the README's warning is what its component prints", () => {
  const code = blocksOf('README.md', 'js')[0].replace('export default', 'const component =')
  const rows = `[{ id: 1 }, { id: '7' }, { id: 3 }, { id: 4 }, { id: 5, state: 'payed' }]`
  expect(
    runExample(
      `${code}\nconst orders = ${rows}\ncomponent.props.orders.validator(orders, { orders })`,
    ).stderr,
  ).toBe(blocksOf('README.md', 'text')[0])
})

test("the guide's table says what each definition takes", () => {
  const t = require('vue-types')
  const rows = [...readPage('docs/api-data.md').matchAll(/^\| `(.*)` +\| (\w+) +\| (\w+) +\|$/gm)]
  expect(rows).toHaveLength(5)
  for (const [, code, ifAbsent, ifNull] of rows) {
    const a = new Function('{ string, optional, nullable }', `return ${code}`)(t)
    const results = [{}, { a: undefined }, { a: null }].map((value) =>
      t.default.utils.validate(value, t.shape({ a })) ? 'passes' : 'warns',
    )
    expect([code, ...results]).toEqual([code, ifAbsent, ifAbsent, ifNull])
  }
})

test('the recipe for zod keeps it out of a production bundle, and checks in development', () => {
  const contents = blocksOf('docs/recipes.md', 'js').find((code) => code.includes("'zod'"))
  const bundle = (mode) =>
    buildSync({
      stdin: { contents, resolveDir: root },
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      bundle: true,
      minify: true,
      format: 'cjs',
      write: false,
    }).outputFiles[0].text
  expect(bundle('production')).not.toMatch(/zod/i)
  expect(bundle('development')).toMatch(/zod/i)
  expect(runExample(`${contents}\nprops.contact.validator({ mail: 'a' })`).stderr).toContain(
    'mail: ',
  )
})

test('the prop table in the manual is the one that its example prints', () => {
  const rowsOf = (text) => text.match(/^\|.*/gm).map((row) => row.replace(/([ -])\1+/g, '$1'))
  const { stdout } = runExample(blocksOf('docs/describe.md', 'js')[0])
  const [firstTable] = readPage('docs/describe.md').match(/(^\|.*\n)+/m)
  expect(rowsOf(stdout)).toEqual(rowsOf(firstTable))
})

test('every link between the pages leads to a file and a heading', () => {
  const broken = pages.flatMap((page) =>
    [...readPage(page).matchAll(/\]\((?!http)([^)#]+)#?([^)]*)\)/g)]
      .filter(([, file, anchor]) => {
        const target = join(dirname(page), file)
        const heading = new RegExp(`^#+ ${anchor.replaceAll('-', ' ')}$`, 'im')
        return !existsSync(join(root, target)) || (anchor && !heading.test(readPage(target)))
      })
      .map(([link]) => page + link),
  )
  expect(broken).toEqual([])
})

test('the demo shows the defaults, the warning, the same props from the shim, the table and a group', () => {
  const { stdout, stderr } = node(['examples/orders.mjs'])
  expect(stdout).toMatch(/currency: EUR.*same props: true.*same HTML: +true/s)
  expect(stdout).toMatch(/\| `orders` \| `\{ id: integer; .*\}\[\]` \| yes \| +\|\n/)
  expect(stderr).toMatch(
    /^\[VueTypes warn\]: arrayOf - 2 problems in prop "orders"\n {2}\[2\]\.buyer\.id.*\n.*\n\[/,
  )
  expect(stderr.split('\n').slice(3).join('\n')).toBe(blocksOf('README.md', 'text')[1])
})
