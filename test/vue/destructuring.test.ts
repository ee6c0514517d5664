import { compileScript, parse } from 'vue/compiler-sfc'
import { full } from '../support/builds'
import { loadModule } from '../support/load'

test.each([
  ['the validator', 'note', 'none'],
  ['a copy', '{ ...note }', undefined],
])('Vue writes a destructured default into %s, as docs/vue.md says', (_label, prop, written) => {
  const source = `<script setup>
    import { note } from './shared'
    const { note: text = 'none' } = defineProps({ note: ${prop} })
    </script>`
  const note = full.string()
  loadModule(compileScript(parse(source).descriptor, { id: 'a' }).content, { './shared': { note } })
  expect(note.default).toBe(written)
})
