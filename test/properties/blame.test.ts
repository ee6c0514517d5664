// The oracle for the member that a union blames: a value is made from one member, and some of its fields are
// spoiled. The warning should name one of those fields.
import fc from 'fast-check'
import { full } from '../support/builds'
import { message } from '../support/verdicts'

const { arrayOf, oneOf, oneOfType, shape, toType } = full

const NAMES = 'id name title items count owner state size link note open tags'.split(' ')

/** Each kind of field has its member, a good value, and a bad one. */
const KINDS = {
  string: () => [{ type: String }, 'a', 1],
  number: () => [{ type: Number }, 1, '1'],
  boolean: () => [{ type: Boolean }, true, 'yes'],
  list: () => [arrayOf(Number), [1, 2, 3], ['1', '2', '3']],
  choice: () => [oneOf(['s', 'm']), 's', 'xl'],
  object: () => [shape({ x: Number, y: Number }), { x: 1, y: 2 }, { x: '1', y: '2' }],
}

const field = fc.record({
  name: fc.constantFrom(...NAMES),
  kind: fc.constantFrom(...Object.keys(KINDS)),
  isRequired: fc.boolean(),
  isRemoved: fc.constantFrom(false, false, true),
})
const member = fc.uniqueArray(field, { minLength: 2, maxLength: 6, selector: ({ name }) => name })
const cases = fc.record({
  members: fc.array(member, { minLength: 2, maxLength: 5 }),
  choice: fc.nat(),
  spoiledCount: fc.integer({ min: 1, max: 3 }),
})

const PLACES_OF_TAG = {
  'no tag': () => [{}, {}],
  'a tag': (tag) => [{ kind: oneOf([tag]).isRequired }, { kind: tag }],
  'a nested tag': (tag) => [{ meta: shape({ kind: oneOf([tag]) }) }, { meta: { kind: tag } }],
}

function toShape(fields, tagFields, isLoose) {
  const entries = fields.map(({ name, kind, isRequired }) => {
    const type = toType('field', KINDS[kind]()[0])
    return [name, isRequired ? type.isRequired : type]
  })
  const type = shape({ ...tagFields, ...Object.fromEntries(entries) })
  return isLoose ? type.loose : type
}

describe.each(['exact', 'loose'])('%s shapes', (mode) => {
  test.each(Object.keys(PLACES_OF_TAG))(
    'with %s name a spoiled field in 95%% of cases',
    (place) => {
      const withTag = (index) => PLACES_OF_TAG[place](`tag${index}`)
      let [failed, named] = [0, 0]
      for (const { members, choice, spoiledCount } of fc.sample(cases, {
        seed: 8,
        numRuns: 2000,
      })) {
        const shapes = members.map((fields, at) =>
          toShape(fields, withTag(at)[0], mode === 'loose'),
        )
        const index = choice % members.length
        const value = withTag(index)[1]
        const spoiled = members[index].slice(0, spoiledCount)
        for (const one of members[index]) {
          const [, good, bad] = KINDS[one.kind]()
          if (!spoiled.includes(one)) value[one.name] = good
          else if (!(one.isRequired && one.isRemoved)) value[one.name] = bad
        }
        const text = message(oneOfType(shapes), value)
        // Another member may happen to accept the value.
        if (text === true) continue
        failed++
        const names = spoiled.map(({ name }) => name).join('|')
        if (new RegExp(`(- |\\n  )(${names})[:.[]|field "(${names})"`).test(text)) named++
      }
      if (process.env.SHOW_RATES) process.stdout.write(`${mode}, ${place}: ${named / failed}\n`)
      expect(failed).toBeGreaterThan(500)
      expect(named / failed).toBeGreaterThanOrEqual(0.95)
    },
  )
})
