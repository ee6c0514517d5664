// Defaults that must be the same in both builds.
import { reactive } from 'vue'
import { builds, full } from '../support/builds'
import { printedBy } from '../support/console'
import { receives, render } from '../support/render'
import { vues } from '../support/vues'

const A = { render: () => null }
const B = { render: () => null }
const Functional = () => null

describe.each(builds)('%s', (_build, t) => {
  test.each([
    ['oneOf', () => t.oneOf([A, B]).def(A), (value) => value],
    ['a required copy', () => t.oneOf([A, B]).isRequired.def(A), (value) => value],
    ['a reactive list', () => t.oneOf(reactive([A, B])).def(A), (value) => value],
    ['a union', () => t.oneOfType([String, t.oneOf([A])]).def(A), (value) => value],
    ['fromType', () => t.fromType('icon', t.oneOf([A])).def(A), (value) => value],
    [
      'extend',
      () =>
        t
          .createTypes()
          .extend({ name: 'icon', type: t.oneOf([A]) })
          .icon()
          .def(A),
      (value) => value,
    ],
    ['an array', () => t.arrayOf(t.oneOf([A, B])).def([A]), ([value]) => value],
    ['a tuple', () => t.tuple([t.oneOf([A])]).def([A]), ([value]) => value],
    ['a set', () => t.setOf(t.oneOf([A])).def(new Set([A])), ([value]) => value],
    ['a map', () => t.mapOf(t.oneOf([A]), Number).def(new Map([[A, 1]])), ([[key]]) => key],
    [
      'a shape',
      () => t.shape({ a: t.objectOf(t.oneOf([A])) }).loose.def({ a: { b: A } }),
      ({ a }) => a.b,
    ],
  ])('a listed value stays itself in %s', (_label, define, pick) => {
    const { value, printed } = render(define(), [undefined])
    expect(pick(value)).toBe(A)
    expect(printed).toEqual([])
  })

  test('what is around it is still copied, and so is the same object elsewhere', () => {
    const list = t.arrayOf(t.oneOf([A])).def([A])
    expect(receives(list)).not.toBe(receives(list))
    expect(receives(t.object().def(A))).not.toBe(A)
  })

  test.each(vues)('on Vue %s, a listed function is no factory', (_version, { h, mountRoot }) => {
    for (const list of [[Functional], [Functional, A], [A, Functional]]) {
      let received
      const Child = {
        props: { icon: t.oneOf(list).def(Functional), made: t.oneOf([A, Functional]).def(() => A) },
        setup: (props) => ((received = [props.icon, props.made.render]), () => null),
      }
      expect(printedBy(() => mountRoot(() => h(Child, {})))).toEqual([])
      expect(received).toEqual([Functional, A.render])
    }
  })

  test('a check may use a constant that is declared further down', () => {
    let size
    expect(
      printedBy(
        () =>
          (size = t
            .string()
            .validate((s) => SIZES.includes(s))
            .def('s')),
      ),
    ).toEqual([])
    const SIZES = ['s']
    expect(render(size)).toEqual({ value: 's', printed: [] })
  })

  test.each([
    ['in', (n, props) => 'max' in props && n <= props.max],
    ['a spread', (n, props) => n <= { ...props }.max],
    ['keys', (n, props) => Object.keys(props).length > 0],
    ['hasOwn', (n, props) => Object.hasOwn(props, 'max')],
    ['an async check', async (n, props) => n <= props.max],
    ['an async check, later', async (n, props) => (await null, n <= props.max)],
    ['an async check that throws', () => Promise.reject(new Error('not yet'))],
  ])('a default is set quietly if its check needs props: %s', async (_label, check) => {
    const warnings = []
    t.config.onWarn = (text) => warnings.push(text)
    const type = t.number().validate(check).def(1)
    await new Promise((resolve) => setTimeout(resolve))
    t.config.onWarn = undefined
    expect([type.default, warnings]).toEqual([1, []])
  })
})

test('an async check that needs no props still warns late about a default', async () => {
  const warning = new Promise((resolve) => (full.config.onWarn = resolve))
  full.custom(async () => false).def(1)
  expect(await warning).toContain('invalid default value')
  full.config.onWarn = undefined
})
