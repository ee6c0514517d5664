import { defineComponent } from 'vue'
import { builds, full } from '../support/builds'
import { mount } from '../support/render'

const describers = require('vue-types/describe')
const { describeProps } = describers
const Vue2 = require('vue2')

const typesIn = (component) =>
  Object.fromEntries(describeProps(component).map(({ name, type }) => [name, type]))

test('a prop is its name, type and required mark, and a default and values if it has them', () => {
  const { arrayOf, integer, oneOf, shape } = full
  const props = {
    size: oneOf(['small', 'large']).def('small'),
    rows: arrayOf(shape({ id: integer().isRequired, name: String })).isRequired,
  }
  expect(describeProps({ props })).toStrictEqual([
    {
      name: 'size',
      type: "'small' | 'large'",
      required: false,
      default: 'small',
      values: ['small', 'large'],
    },
    { name: 'rows', type: '{ id: integer; name?: string }[]', required: true },
  ])
})

describe.each(builds)('%s', (_build, t) => {
  const props = () => ({ a: t.string(), b: Number })

  test.each([
    ['options', { props: props() }],
    ['defineComponent', defineComponent({ props: props() })],
    ['defineComponent of a function', defineComponent(() => () => null, { props: props() })],
    ['a functional component', Object.assign(() => null, { props: props() })],
    ['a mixin in a mixin', { mixins: [{ mixins: [{ props: props() }] }, { methods: {} }] }],
    ['defineComponent of Vue 2.7', Vue2.defineComponent({ props: props() })],
  ])('it takes %s', (_label, component) => {
    expect(typesIn(component)).toEqual({ a: 'string', b: 'number' })
  })
})

test.each([{}, { template: '<p />' }, { render() {} }, () => null])(
  'component %# has no props',
  (component) => expect(describeProps(component)).toEqual([]),
)

test('names are those that the component receives, also from a list', () => {
  for (const props of [['max-width', 'onUpdate:model-value'], { 'max-width': null }]) {
    expect(Object.keys(typesIn({ props }))).toEqual(Object.keys(mount(props, {})))
  }
})

test('extends, then mixins, then its own: the later definition wins whole, as in Vue', () => {
  const declare = (names, source) => ({
    props: Object.fromEntries(names.map((name) => [name, { default: source }])),
  })
  const component = {
    extends: declare(['a', 'b', 'c', 'max-width', 'e'], 'extends'),
    mixins: [declare(['b', 'c', 'max-width'], 'first'), declare(['c', 'maxWidth'], 'second')],
    props: { maxWidth: { default: 'own' }, e: String },
  }
  const defaults = Object.fromEntries(
    describeProps(component).map((prop) => [prop.name, prop.default]),
  )
  expect(defaults).toEqual({ a: 'extends', b: 'first', c: 'second', maxWidth: 'own' })
  expect(defaults).toEqual({ ...new Vue2(component).$props })
})

test('it only reads the component', () => {
  const mixin = Object.freeze({ props: Object.freeze(['a-b']) })
  const props = Object.freeze({ c: Object.freeze(full.string()) })
  expect(typesIn(Object.freeze({ mixins: [mixin], props }))).toEqual({ aB: 'any', c: 'string' })
})

describe.each(['argTypes', 'describeProps', 'propsTable'])('%s', (name) => {
  test.each([
    ['undefined', undefined],
    ['null', null],
    ['a name', 'Card'],
    ['a number', 1],
    ['a list', [{ props: [] }]],
    ['a module', { default: { props: [] } }],
    ['a promise', Promise.resolve({ props: [] })],
    ['an async function', async () => ({ props: [] })],
    ['a class', class Card {}],
    ['a validator', full.any()],
    ['a map of props', { name: full.string(), size: Number }],
  ])('refuses %s', (_label, value) => {
    expect(() => describers[name](value)).toThrow(
      `[VueTypes error]: ${name} expects a Vue component`,
    )
  })
})

describe('a constructor', () => {
  const Card = Vue2.extend({ mixins: [{ props: ['a-b'] }], props: { c: full.integer().def(1) } })
  const types = { aB: 'any', c: 'integer' }

  test.each([
    ['alone', Card, types],
    ['with no props', Vue2.extend({}), {}],
    [
      'extended again',
      Card.extend({ props: { c: [String, Number] } }),
      { aB: 'any', c: 'string | number' },
    ],
    ['under extends', { extends: Card }, types],
    ['as a mixin of a mixin', { mixins: [{ mixins: [Card] }] }, types],
  ])('from Vue.extend, %s, has the props that Vue 2 gives it', (_label, component, expected) => {
    expect(typesIn(component)).toEqual(expected)
    const instance = new (Vue2.extend({ extends: component }))()
    expect(Object.keys(instance.$props ?? {})).toEqual(Object.keys(expected))
  })

  test('from vue-class-component has its props, and those of its base', () => {
    const { Options, Vue } = require('vue-class-component')
    const Base = Options({ props: { a: full.integer() } })(class extends Vue {})
    const Derived = Options({ props: { b: full.oneOf(['x']) } })(class extends Base {})
    expect(typesIn(Derived)).toEqual({ a: 'integer', b: "'x'" })
    expect(typesIn({ mixins: [Base] })).toEqual({ a: 'integer' })
  })
})
