import { reactive, ref } from 'vue'
import { full } from '../support/builds'
import { message } from '../support/verdicts'

const { arrayOf, lazy, oneOf, oneOfType, shape, string } = full

const size = oneOf(['s', 'l'])
const gap = shape({ size, kind: oneOf(['gap']) })
const img = shape({
  size,
  align: oneOf(['left']),
  kind: oneOf(['img', 'photo']).isRequired,
  src: string().isRequired,
  alt: string().isRequired,
})
const MISSING = '2 problems\n  required field "src" is missing\n  required field "alt" is missing'
const ALL_TAGS = 'kind: value "x" should be one of "gap", "img", "photo"'

describe.each([
  ['shapes', [gap, img]],
  ['shapes beside other members', [String, gap, arrayOf(gap), img]],
  ['lazy shapes', [lazy(() => gap), lazy(() => img.loose)]],
  ['nested unions', [oneOfType([gap, Number]), oneOfType([img])]],
])('a tagged union of %s', (_label, members) => {
  test.each([
    [{ kind: 'img' }, MISSING],
    [reactive({ kind: ref('photo'), size: 's' }), MISSING],
    [{ kind: 'x' }, ALL_TAGS],
    [{ kind: 'x', size: 's', align: 'left', src: 'a' }, ALL_TAGS],
    [{ kind: 'gap', size: 'm' }, 'size: value "m" should be one of "s", "l"'],
    [{ kind: 'img', src: '', alt: '', align: 'up' }, 'align: value "up" should be one of "left"'],
    [{ src: '', alt: '' }, 'required field "kind" is missing'],
  ])('given %j', (value, expected) => {
    expect(message(oneOfType(members), value)).toBe(`oneOfType - ${expected}`)
  })
})

test('a matching tag beats a member without one', () => {
  expect(message(oneOfType([shape({ text: String }), img]), { kind: 'img' })).toContain(MISSING)
})

test('members that share a tag are distinguished by their problems', () => {
  const video = shape({ kind: oneOf(['img']), frames: Number })
  expect(message(oneOfType([gap, img, video]), { kind: 'img', frames: '' })).toMatch(
    /^oneOfType - frames: /,
  )
})

test('tags may be Booleans, at any depth', () => {
  const results = arrayOf(oneOfType([shape({ ok: oneOf([true]) }), shape({ ok: oneOf([false]) })]))
  expect(message(results, [{ ok: 1 }])).toBe(
    'arrayOf - [0].ok: value "1" should be one of true, false (got Number)',
  )
})

describe('a matching tag settles which member runs', () => {
  const check = jest.fn(() => true)
  const kinds = [['a'], ['b'], ['c']]
  const members = kinds.map((list) => shape({ id: full.custom(check), kind: oneOf(list) }))
  const type = oneOfType(members)

  test('so the others do not', () => {
    expect(message(type, { id: 1, kind: 'c' })).toBe(true)
    expect(check).toHaveBeenCalledTimes(1)
  })

  test('by the lists as they are now', () => {
    expect(message(type, { kind: 'd' })).toContain('should be one of "a", "b", "c"')
    kinds[1].push('d')
    expect(message(type, { kind: 'd' })).toBe(true)
  })

  test('members are not skipped if the value has no tag, or only inherits one from Object', () => {
    expect([message(type, { id: 1 }), message(type, { kind: null })]).toEqual([true, true])
    const named = oneOfType(['a', 'b'].map((name) => shape({ constructor: oneOf([name]) })))
    expect(message(named, {})).toBe(true)
  })

  test('and a check of its own gets the blame', () => {
    const refusing = full.fromType('b', members[1], { validator: () => new Error('never') })
    expect(message(oneOfType([members[0], refusing, members[2]]), { kind: 'b' })).toContain(
      'should pass its check (never)',
    )
  })
})

test('a lazy member that throws does not hide the problem of the member that the tag selects', () => {
  const { lazy, oneOf, oneOfType, shape, validateType } = full
  const type = oneOfType([
    lazy(() => {
      throw new Error('not on a server')
    }),
    shape({ kind: oneOf(['a']), id: Number }),
    shape({ kind: oneOf(['b']), id: String }),
  ])
  expect(validateType(type, { kind: 'a', id: 1 }, true)).toBe(true)
  expect(validateType(type, { kind: 'a', id: 'x' }, true)).toContain('id: value "x"')
})
