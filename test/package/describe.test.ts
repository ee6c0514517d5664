import { readFileSync } from 'node:fs'
import { Project, TARBALL } from '../support/project'

const markdown = require('markdown-it')({ html: true })

describe('ant-design-vue, with this package swapped in', () => {
  let project, components
  beforeAll(() => {
    project = new Project({
      dependencies: { 'ant-design-vue': '4.2.6', vue: '3.5.48', 'vue-types': `file:${TARBALL}` },
      overrides: { 'vue-types': '$vue-types' },
    }).addTarball()
    project.run(`npm install --ignore-scripts && cp "${__dirname}/fixtures/antd/describe.cjs" .`)
    project.run('node describe.cjs > components.json')
    components = JSON.parse(readFileSync(project.path('components.json'), 'utf8'))
  })
  afterAll(() => project.remove())

  test('every component has the props and the defaults that Vue gives it', () => {
    expect(components.length).toBeGreaterThan(100)
    for (const { declared, described, controls } of components) {
      expect(controls).toEqual(described)
      expect(described.toSorted()).toEqual(declared.toSorted())
    }
    expect(components.flatMap((component) => component.otherDefaults)).toEqual([])
  })

  test('the types come from its validators, and name no class of ours', () => {
    const { types } = components.find(({ name }) => name === 'Alert')
    expect(types.type).toBe("'success' | 'info' | 'warning' | 'error'")
    expect(JSON.stringify(components.map(({ types }) => types))).not.toMatch(/Anything|Nullable/)
  })

  test('every table has four cells for each prop', () => {
    for (const { table, declared } of components) {
      const cells = markdown.render(table).match(/<td>(<code>[^<]*<\/code>|yes|no|)<\/td>/g) ?? []
      expect(cells).toHaveLength(4 * declared.length)
    }
  })
})
