/** @jest-environment node */
import { Linter } from 'eslint'
import { createSSRApp, h } from 'vue'
import { compileScript, parse } from 'vue/compiler-sfc'
import { renderToString } from 'vue/server-renderer'
import { builds } from '../support/builds'
import { printedBy, warningsOf } from '../support/console'
import { blocksOf } from '../support/docs'
import { loadModule } from '../support/load'

const [scriptSetup] = blocksOf('docs/vue.md', 'vue')

test.each(builds)(
  '<script setup> renders on the server with the %s build',
  async (_name, build) => {
    const { content } = compileScript(parse(scriptSetup).descriptor, {
      id: 'note',
      inlineTemplate: true,
    })
    const Note = loadModule(content, { 'vue-types': build }).default
    expect(await renderToString(createSSRApp(Note, { title: 'a', tags: ['b'] }))).toBe('<p>a b</p>')
    expect(console.warn).not.toHaveBeenCalled()
  },
)

test('the recipe for v-model takes null, and checks a number', async () => {
  const { descriptor } = parse(blocksOf('docs/recipes.md', 'vue')[0])
  const { content } = compileScript(descriptor, { id: 'count', inlineTemplate: true })
  const render = (modelValue) =>
    renderToString(createSSRApp(loadModule(content).default, { modelValue }))
  expect(printedBy(() => [render(1), render(null)])).toEqual([])
  expect(warningsOf(() => render(0.5))).toEqual([expect.stringContaining('should be an integer')])
})

test('the recipe for class and style takes each form that Vue allows', async () => {
  const code = blocksOf('docs/recipes.md', 'js').find((code) => code.includes('style:'))
  const Box = { props: loadModule(code).props, render: (box) => h('p', JSON.stringify(box.$props)) }
  const page = () => h(Box, { class: ['a', { b: true }], style: [{ top: 0 }, { left: 0 }] })
  expect((await renderToString(createSSRApp(page))).replaceAll('&quot;', '')).toBe(
    '<p>{class:a b,style:{top:0,left:0}}</p>',
  )
})

describe("eslint-plugin-vue's recommended rules", () => {
  const config = require('eslint-plugin-vue').configs['flat/recommended']
  const lint = (code) =>
    new Linter()
      .verify(code, config, 'OrderNote.vue')
      .map(({ ruleId, message }) => ruleId ?? message)
  const withProps = (props) =>
    `<script>\nimport VueTypes, { bool, shape, string } from 'vue-types'\nexport default { props: { ${props} } }\n</script>\n`

  test('report no error for the class or the named exports', () => {
    expect(lint(scriptSetup)).toEqual([])
    expect(
      lint(
        withProps(
          'a: VueTypes.string, b: VueTypes.oneOf([1]).def(1), c: string(), d: shape({}).loose, e: bool().isRequired',
        ),
      ),
    ).toEqual([])
  })

  test('are on, and do catch a plain prop without a default', () => {
    expect(lint(withProps('a: { type: String }'))).toEqual(['vue/require-default-prop'])
  })
})
