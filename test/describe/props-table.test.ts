import fc from 'fast-check'
import { full } from '../support/builds'

const markdown = require('markdown-it')({ html: true, linkify: true })
const { propsTable } = require('vue-types/describe')

/** The cells of the rendered table. Nothing else may be on the page. */
function render(props) {
  const page = document.createElement('div')
  page.innerHTML = markdown.render(propsTable({ props }))
  expect([...page.children].map((child) => child.tagName)).toEqual(['TABLE'])
  expect(page.querySelector('td :not(code)')).toBeNull()
  return [...page.querySelectorAll('tbody tr')].map((row) =>
    [...row.cells].map((cell) => cell.textContent),
  )
}

test('a row for each prop: name, type, required, default', () => {
  const props = {
    size: full.oneOf(['s', 'm']).def('s'),
    'onUpdate:size': full.func().isRequired,
  }
  expect(propsTable({ props }).split('\n')).toEqual([
    '| Prop | Type | Required | Default |',
    '| --- | --- | --- | --- |',
    "| `size` | `'s' \\| 'm'` | no | `'s'` |",
    '| `onUpdate:size` | `Function` | yes |  |',
  ])
})

test('any text stays text, and reads back as the value', () => {
  const unit = fc.constantFrom(
    '|',
    '`',
    '``',
    '\\',
    '\n',
    '\r',
    '<b>',
    '<!--',
    '*',
    "'",
    '"',
    ' ',
    '&lt;',
  )
  const evaluate = (source) => new Function(`return ${source}`)()
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1, maxLength: 6 }), (text) => {
      const name = `${text}p${text}`.replaceAll('-', '').trim()
      const rows = render({ [name]: full.oneOf([text]).def(text), next: String })
      expect(rows).toHaveLength(2)
      const [shownName, type, required, shownDefault] = rows[0]
      expect([`'${shownName}'`, type, shownDefault].map(evaluate)).toEqual([name, text, text])
      expect(required).toBe('no')
    }),
    { seed: 5, numRuns: 300 },
  )
})

const cycle = { list: [] }
cycle.list.push(cycle)

test.each([
  [{ a: [1, 2n, null], 'b c': {} }, "{ a: [1, 2n, null], 'b c': {} }"],
  [new Date(0), "new Date('1970-01-01T00:00:00.000Z')"],
  [new Date(NaN), 'new Date(NaN)'],
  [new Map([['a', new Set([1])]]), "new Map([['a', new Set([1])]])"],
  [/a\|b/i, "new RegExp('a\\\\|b', 'i')"],
  [Symbol('a|\n'), "Symbol('a|\\n')"],
  [() => '`|`', '() => …'],
  [new (class Money {})(), 'new Money(…)'],
  [cycle, '{ list: […] }'],
  [[[[[[1]]]]], '[[[[…]]]]'],
  [
    {
      get broken() {
        throw new Error()
      },
    },
    '…',
  ],
])('default %# is shown as source text', (value, text) => {
  expect(render({ p: { default: () => value } })).toEqual([['p', 'any', 'no', text]])
})
