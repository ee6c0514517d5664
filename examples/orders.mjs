// Renders a table of orders in real Vue, with the full build and with the shim.
import { isDeepStrictEqual } from 'node:util'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import * as full from 'vue-types'
import { propsTable } from 'vue-types/describe'
import * as shim from 'vue-types/shim'

const defineTable = ({ default: VueTypes, arrayOf, bool, integer, oneOf, shape, string }) => ({
  props: {
    title: string().def('Orders'),
    currency: oneOf(['EUR', 'USD']).def('EUR'),
    columns: arrayOf(String).def(['id', 'buyer', 'state', 'total']),
    compact: bool(),
    orders: arrayOf(
      shape({
        id: integer().isRequired,
        buyer: shape({ id: integer().isRequired, name: String }).isRequired,
        state: oneOf(['open', 'paid', 'void']),
        total: VueTypes.number.isRequired,
      }),
    ).isRequired,
  },
  template: `
    <table>
      <caption>{{ title }}</caption>
      <tr><th v-for="column in columns">{{ column }}</th></tr>
      <tr v-for="{ id, buyer, state, total } in orders">
        <td>{{ id }}</td><td>{{ buyer.name }}</td><td>{{ state }}</td><td>{{ total }} {{ currency }}</td>
      </tr>
    </table>`,
})

async function render(build, orders) {
  let props
  const app = createSSRApp(
    {
      ...defineTable(build),
      created() {
        props = { ...this.$props }
      },
    },
    { orders },
  )
  // Vue adds only that a validator failed.
  app.config.warnHandler = () => {}
  const html = await renderToString(app)
  return { html, props }
}

const asText = (html) =>
  html
    .replace(/<t[hd]>(.*?)<\/t[hd]>/g, (_, cell) => cell.padEnd(14))
    .replaceAll('<tr>', '\n  ')
    .replace(/<.*?>/g, '')

const good = [
  { id: 1, buyer: { id: 4, name: 'North shop' }, state: 'paid', total: 120 },
  { id: 2, buyer: { id: 9, name: 'South shop' }, state: 'open', total: 35.5 },
]
const bad = [...good, { id: 3, buyer: { id: '7', name: 'West shop' }, state: 'payed', total: 8 }]

console.log('1. Only `orders` is passed, and the defaults fill in the rest\n')
const { html, props } = await render(full, good)
console.log(`  ${asText(html)}\n`)
for (const name of ['title', 'currency', 'columns', 'compact'])
  console.log(`  ${name}:`, props[name])

console.log('\n2. A bad row gets one warning that points at its fields\n')
const checked = await render(full, bad)

console.log('\n3. The shim renders the same rows, and checks nothing\n')
const unchecked = await render(shim, bad)
console.log('  same props:', isDeepStrictEqual(unchecked.props, checked.props))
console.log('  same HTML: ', unchecked.html === checked.html)

console.log('\n4. The same definitions give the prop table for its docs\n')
console.log(propsTable(defineTable(full)))

console.log(
  '\n5. With groupWarnings, 200 rows with the same problem give one warning and a count\n',
)
const OrderRow = {
  name: 'OrderRow',
  props: { order: full.shape({ id: Number }) },
  render: () => null,
}
const rows = () => Array.from({ length: 200 }, (_, id) => h(OrderRow, { order: { id: `${id}` } }))
await renderToString(createSSRApp({ name: 'OrderList', render: rows }).use(full.groupWarnings))
