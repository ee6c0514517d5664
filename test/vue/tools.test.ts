/** @jest-environment node */
import { Linter } from 'eslint'
import { createSSRApp } from 'vue'
import { compileScript, parse } from 'vue/compiler-sfc'
import { renderToString } from 'vue/server-renderer'
import { builds } from '../support/builds'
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
    expect(await renderToString(createSSRApp(Note, { title: 'a', tags: ['b'] }))).toBe(
      '<p>a  b</p>',
    )
    expect(console.warn).not.toHaveBeenCalled()
  },
)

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
