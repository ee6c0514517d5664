// The verdict is the one on what the component sees.
import { full } from '../support/builds'
import { expectWarnings } from '../support/console'
import { mount } from '../support/render'
import { message } from '../support/verdicts'
import { vue3s, vues } from '../support/vues'
import { refsOf, wrappersOf } from '../support/wrappers'

const { arrayOf, custom, integer, lazy, objectOf, oneOf, oneOfType, shape, tuple } = full

const holding = (key, member) => shape({ [key]: member }).loose.isRequired
const counter = holding('count', integer().isRequired)

const THREW = Symbol()

/** Vue itself throws on some nestings, such as a ref in a frozen proxy. */
function attempt(read) {
  try {
    return read()
  } catch {
    return THREW
  }
}

describe.each(vues)('Vue %s', (version, Vue) => {
  const { reactive, readonly, ref, shallowReactive } = Vue
  const wrappers = Object.entries(wrappersOf(Vue))
  const all = [...wrappers, ...Object.entries(refsOf(Vue))]
  const triples = all.flatMap((a) => all.flatMap((b) => all.map((c) => [a, b, c])))

  test.each([
    [
      'inside one another',
      (a, b, c) => a({ box: b({ item: c({ count: ref(1) }) }) }),
      holding('box', holding('item', counter)),
      (data) => data.box?.item?.count,
    ],
    [
      'around a list',
      (a, b, c) => a({ list: b([c({ count: ref(1) })]) }),
      holding('list', arrayOf(counter).isRequired),
      (data) => data.list?.[0]?.count,
    ],
    [
      'around one object',
      (a, b, c) => a(b(c({ item: { count: ref(1) } }))),
      holding('item', counter),
      (data) => data.item?.count,
    ],
  ])('any three wrappers %s', (_label, build, type, read) => {
    // Vue 2 warns about the wrappers that it does not support.
    if (version.startsWith('2')) expectWarnings(/^\[Vue warn\]/)
    const counts = { true: 0, false: 0 }
    const wrong = triples.filter((triple) => {
      const data = attempt(() => build(...triple.map(([, wrap]) => wrap)))
      if (data === THREW) return false
      const passes = message(type, data) === true
      const seen = attempt(() => read(data))
      if (seen === THREW) return false
      counts[passes]++
      return passes !== (seen === 1)
    })
    expect(wrong.map((triple) => triple.map(([name]) => name).join(' > '))).toEqual([])
    expect(Math.min(counts.true, counts.false)).toBeGreaterThan(100)
  })

  test.each([
    ['readonly', () => readonly({ n: 1 }), true],
    ['sealed', () => Object.seal(reactive({ n: ref(1) })), true],
    ['shallow', () => shallowReactive({ n: ref(1) }), false],
  ])('a %s object in a strict shape', (_label, build, isGood) => {
    expect(message(shape({ n: Number }), build()) === true).toBe(isGood)
  })

  describe.each(wrappers)('inside %s', (_outer, outer) => {
    test('a ref in a list stays a ref', () => {
      const data = outer({ list: [ref(1)] })
      expect(message(shape({ list: arrayOf(Number) }), data)).toContain('list[0]')
    })

    test('a user check gets the very value that the component sees', () => {
      const data = outer({ rows: [{ item: {} }, { item: ref({}) }], refs: [ref(1)] })
      const check = jest.fn(() => true)
      const type = shape({
        rows: arrayOf(objectOf(oneOfType([String, custom(check)]))),
        refs: tuple([custom(check)]),
      })
      mount({ data: type, other: Number }, { data, other: 1 })
      const [first, second, third] = check.mock.calls
      expect(first[0]).toBe(data.rows[0].item)
      expect(second[0]).toBe(data.rows[1].item)
      expect(third[0].value).toBe(1)
      expect(first[1].other).toBe(1)
    })
  })
})

describe.each(vue3s)('Vue %s', (_version, { reactive, ref }) => {
  test('a getter sees the refs beside it unwrapped, and its check runs once', () => {
    class Cart {
      count = ref(2)
      get double() {
        return this.count * 2
      }
    }
    const literal = {
      count: ref(2),
      get double() {
        return Number(this.count.toFixed()) * 2
      },
    }
    const carts = reactive([new Cart(), literal])
    const check = jest.fn(() => false)
    expect(message(arrayOf(holding('double', oneOf([4]))), carts)).toBe(true)
    expect(message(arrayOf(holding('double', custom(check))), carts)).toContain('2 problems')
    expect(check.mock.calls.map(([value]) => value)).toEqual([4, 4])
  })

  test('a branch that is seen both raw and through a proxy gets both results', () => {
    const branch = holding(
      'leaf',
      lazy(() => counter),
    )
    const raw = { leaf: { count: ref(1) } }
    const type = tuple([branch, branch])
    expect(message(type, [reactive(raw), raw])).toMatch(/^tuple - \[1\]\.leaf\.count: .*$/)
    expect(message(type, [raw, reactive(raw)])).toMatch(/^tuple - \[0\]\.leaf\.count: .*$/)
  })
})
