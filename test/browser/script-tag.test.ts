import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname } from 'node:path'
import { launchChromium, visit } from '../support/browser'
import { blocksOf } from '../support/docs'
import { Project } from '../support/project'

const CONTENT_TYPES = { '.html': 'text/html', '.js': 'text/javascript' }
const [recipe] = blocksOf('docs/install.md', 'html')

let project, server, browser, page, printed

beforeAll(async () => {
  project = new Project().unpack().link('vue').link('requirejs')
  // This puts the example page where a clone has it.
  project.run('cp -r node_modules/vue-types/umd .')
  server = createServer(async ({ url }, response) => {
    const body = await readFile(project.path(url)).catch(() => '')
    response
      .writeHead(200, { 'content-type': CONTENT_TYPES[extname(url)] ?? 'text/plain' })
      .end(body)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  browser = await launchChromium()
})

afterAll(async () => {
  await browser?.close()
  server?.close()
  project.remove()
})

async function open(path) {
  ;({ page, printed } = await visit(browser, `http://127.0.0.1:${server.address().port}/${path}`))
}

const WARNING = '[VueTypes warn]: value "%c" should be of type "Number" (got String)'

test.each([
  ['vue-types.js', [WARNING]],
  ['vue-types.min.js', [WARNING]],
  ['vue-types.shim.min.js', []],
])('the global of %s is the class, with the other exports on it', async (file, warnings) => {
  project.write('recipe.html', recipe.replace('vue-types.min.js', file))
  await open('recipe.html')
  expect(
    await page.evaluate(
      '[props.title.required, props.page.default, VueTypes.default === VueTypes]',
    ),
  ).toEqual([true, 1, true])
  const missing = `import('/node_modules/vue-types/es/index.js').then((all) => Object.keys(all).filter((name) => !(name in VueTypes)))`
  expect(await page.evaluate(missing)).toEqual([])
  await page.evaluate(`VueTypes.validateType(Number, '%c')`)
  expect(printed).toEqual(warnings)
})

describe.each([
  ['index.umd', [WARNING]],
  ['shim.umd', []],
])('dist/%s.js', (name, warnings) => {
  const path = `node_modules/vue-types/dist/${name}`
  const use = `(module) => {
    module.validateType(Number, '%c')
    return [module.string().isRequired.required, module.default.string.default, module.__esModule]
  }`

  test('its global is the module, with the class as its default', async () => {
    project.write('global.html', `<script src="${path}.js"></script>`)
    await open('global.html')
    expect(await page.evaluate(`(${use})(VueTypes)`)).toEqual([true, '', true])
    expect(printed).toEqual(warnings)
  })

  test('RequireJS loads it', async () => {
    project.write('amd.html', '<script src="node_modules/requirejs/require.js"></script>')
    await open('amd.html')
    const loaded = `new Promise((resolve) => require(['${path}'], resolve))`
    expect(await page.evaluate(`${loaded}.then(${use})`)).toEqual([true, '', true])
    expect(printed).toEqual(warnings)
  })
})

test.each([
  ['index.js', [WARNING]],
  ['shim.js', []],
])('es/%s loads natively, with no process and no eval', async (file, warnings) => {
  project.write(
    'module.html',
    `<meta http-equiv="content-security-policy" content="script-src 'self'"><script type="module" src="module.js"></script>`,
  )
  project.write(
    'module.js',
    `import { validateType } from './node_modules/vue-types/es/${file}'\nvalidateType(Number, '%c')\ndocument.title = typeof process`,
  )
  await open('module.html')
  expect([await page.title(), printed]).toEqual(['undefined', warnings])
})

describe('the example page', () => {
  beforeEach(() => open('umd/index.html'))
  afterEach(() => expect(printed).toEqual([]))

  test.each([
    ['orders', '[1].state: value "payed" should be one of', '[]'],
    ['draft', 'shape - tags: value "null"', 'undefined'],
    ['flag', 'None.', 'false'],
    ['menu', 'children[1].label', 'undefined'],
    ['position', 'length should be 2', '[\n  0,\n  0\n]'],
    ['contact', 'mail: Invalid mail address', 'undefined'],
    ['tags', '[1]: value "7" should be of type "String"', 'Set ["all"]'],
    ['stock', '["screws"]: value "2.5" should be an integer', 'Map []'],
    ['counter', 'Expected BigInt', '9007199254740993n'],
  ])(
    '%s: both builds give the same prop, and only the full one warns',
    async (name, warning, absent) => {
      await page.getByRole('button', { name }).click()
      expect(await page.textContent('#warning')).toContain(warning)
      const received = await page.textContent('#received')
      await page.getByRole('checkbox').check()
      expect(await page.textContent('#warning')).not.toContain('[VueTypes')
      expect(await page.textContent('#received')).toBe(received)
      await page.fill('#json', '')
      expect(await page.textContent('#received')).toBe(absent)
    },
  )

  test.each([
    ["VueTypes.extend({ name: 'no', getter: true, validator: () => false }).no", 'no - value'],
    ['{ type: String, required: true }', 'Expected String'],
    ['VueTypes.arrayOf({ id: Number })', 'needs shape() around it'],
    ['VueTypes.arrayOf(', 'The definition has an error: Unexpected end'],
    ["throw new Error('<img src=x>')", 'The definition has an error: <img src=x>'],
    ['const unused = 1', 'its last expression has no value'],
  ])('the user may write the definition %s', async (code, text) => {
    for (const typed of [code, `${code} `]) await page.fill('#definition', typed)
    expect(await page.textContent('#warning')).toContain(text)
  })

  test('extend can take the name of a function on the global', async () => {
    const extend = "VueTypes.extend({ name: 'pick', getter: true, type: Date }).pick.type.name"
    expect(await page.evaluate(extend)).toBe('Date')
  })

  test('what the user types stays text', async () => {
    await page.fill('#json', '[{ "id": "<img src=x>{{ 1 }}" }]')
    expect(await page.textContent('#warning')).toContain('<img src=x>{{ 1 }}')
    expect(await page.locator('img').count()).toBe(0)
    await page.fill('#json', '[')
    expect(await page.textContent('#warning')).toContain('This is not JSON')
  })
})

test('the example page opens from an installed copy, and says so if that has no Vue', async () => {
  const url = (installed) => `file://${installed.path('node_modules/vue-types/umd/index.html')}`
  const { page, printed } = await visit(browser, url(project))
  expect([await page.textContent('#warning'), printed]).toEqual([
    expect.stringContaining('"payed"'),
    [],
  ])
  expect(await page.isVisible('#no-vue')).toBe(false)

  const bare = new Project().unpack()
  expect(await (await visit(browser, url(bare))).page.isVisible('#no-vue')).toBe(true)
  bare.remove()
})
