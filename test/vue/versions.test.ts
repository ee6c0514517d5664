import { builds, full, shim } from '../support/builds'
import { printedBy } from '../support/console'
import { mount } from '../support/render'

const Vue1 = require('vue1')
const Vue2 = require('vue2')
Object.assign(Vue2.config, { productionTip: false, devtools: false })

/** Each renders a child with one prop `p` below a parent, and gives what the child received. */
const versions = {
  '1.0'(p, input) {
    const parent = new Vue1({
      el: document.createElement('div'),
      replace: false,
      data: { input },
      template: 'p' in input ? '<child :p="input.p"></child>' : '<child></child>',
      components: { child: { props: { p }, template: '<i></i>' } },
    })
    return parent.$children[0].p
  },
  '2.7'(p, input) {
    const Child = { props: { p }, render: (create) => create('i') }
    return new Vue2({ render: (create) => create(Child, { props: input }) }).$mount().$children[0].p
  },
  '3.5': (p, input) => mount({ p }, input).p,
}

describe.each(Object.entries(versions))('Vue %s', (version, render) => {
  describe.each(builds)('%s', (_build, t) => {
    const symbol = Symbol()
    const onPick = () => {}
    const castsLists = version !== '1.0'

    test.each([
      ['a sensible default', t.default.string, {}, ''],
      ['an object default', t.object().def({ onPick }), {}, { onPick }],
      ['an array default', t.arrayOf(Number).def([1]), {}, [1]],
      ['a function default', t.func().def(onPick), {}, onPick],
      ['a default after .validate', t.string().validate(Boolean).def('a'), {}, 'a'],
      ['an absent Boolean', t.bool(), {}, false],
      ['a Boolean without casting', t.bool().def(undefined), {}, undefined],
      [
        'an absent Boolean union',
        t.oneOfType([Boolean, String]),
        {},
        castsLists ? false : undefined,
      ],
      ['a bare attribute in a union', t.oneOfType([Boolean, String]), { p: '' }, castsLists || ''],
      ['an absent nullable Boolean', t.oneOfType([Boolean, t.nullable()]), {}, undefined],
      [
        'null in a required union',
        t.oneOfType([String, t.nullable()]).isRequired,
        { p: null },
        null,
      ],
      ['null in a required oneOf', t.oneOf([true, null]).isRequired, { p: null }, null],
      [
        'a member without a constructor',
        t.oneOfType([Boolean, t.custom((v) => v === 'x')]),
        { p: 'x' },
        'x',
      ],
      ['a symbol', t.symbol(), { p: symbol }, symbol],
      ['rows', t.arrayOf(t.shape({ id: t.integer().isRequired })), { p: [{ id: 1 }] }, [{ id: 1 }]],
      ['a tuple behind lazy', t.lazy(() => t.tuple([Number])), { p: [1] }, [1]],
    ])('%s, with no warning', (_label, type, input, expected) => {
      let value
      expect(printedBy(() => (value = render(type, input)))).toEqual([])
      expect(value).toEqual(expected)
    })
  })

  test('the limits that the docs state for it', () => {
    const quietly = (type, p) => printedBy(() => render(type, { p })).length === 0
    expect(quietly(full.object(), new Date())).toBe(version === '3.5')
    expect(quietly(full.bigint(), 1n)).toBe(version !== '1.0')
    expect(render(full.oneOfType([Function, Array]).def([]), {})).toEqual(
      version === '2.7' ? expect.any(Function) : [],
    )
    expect(render(full.oneOfType([Array, Function]).def([]), {})).toEqual([])
    const check = jest.fn(() => true)
    render(full.custom(check), { p: 1 })
    expect(check).toHaveBeenCalledWith(1, version === '3.5' ? { p: 1 } : {})
  })

  test('a bad value gets a warning from the full build, and only Vue 1 drops it', () => {
    const [checked, unchecked] = [full, shim].map((t) => {
      let value
      const printed = printedBy(() => (value = render(t.integer(), { p: 0.5 })))
      return { value, warned: printed.join().includes('should be an integer') }
    })
    expect(checked).toEqual({ value: version === '1.0' ? undefined : 0.5, warned: true })
    expect(unchecked).toEqual({ value: 0.5, warned: false })
  })
})
