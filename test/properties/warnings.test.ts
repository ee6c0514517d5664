// Whatever a component takes without a word under vue-types 7.0, it takes without a word here.
import fc from 'fast-check'
import { full } from '../support/builds'
import { printedBy } from '../support/console'
import { ABSENT, isQuiet, render } from '../support/render'
import { CONSTRUCTORS, define, definitions, KEYS, likelyValue } from './definitions'

const published = require('vue-types-7')

class Record {
  constructor(fields) {
    Object.assign(this, fields)
  }
}

const { value: values } = fc.letrec((tie) => {
  const fields = fc.dictionary(fc.constantFrom(...KEYS), tie('value'), {
    maxKeys: 2,
    noNullPrototype: true,
  })
  return {
    value: fc.oneof(
      { maxDepth: 2 },
      likelyValue,
      fc.constantFrom(
        () => {},
        async () => {},
        Record,
        new Date(0),
        new Map(),
        undefined,
      ),
      fc.array(tie('value'), { maxLength: 2 }),
      fields,
      fields.map((own) => new Record(own)),
    ),
  }
})

const getter = fc
  .constantFrom('any', 'array', 'bool', 'func', 'integer', 'number', 'object', 'string')
  .map((name) => ({ kind: 'native', name, getter: true }))
const constructor = fc
  .constantFrom(...Object.keys(CONSTRUCTORS))
  .map((name) => ({ kind: 'constructor', name }))
const plainUnions = fc.record({
  kind: fc.constant('oneOfType'),
  members: fc.array(fc.oneof(getter, getter, constructor), { minLength: 1, maxLength: 4 }),
  required: fc.boolean(),
  bareNull: fc.constantFrom(false, false, true),
})

const partsOf = ({ member, members = [], fields = {} }) =>
  [member, ...members, ...Object.values(fields)]
    .filter(Boolean)
    .flatMap((part) => [part, ...partsOf(part)])

const takesNull = (node) =>
  node.kind === 'fromType' ? takesNull(node.member) : node.nullable || node.values?.includes(null)

/** 7.0 gives these no `type`, and then skips their checks inside a composite. */
const lacksType = (node) =>
  takesNull(node) ||
  node.name === 'symbol' ||
  (node.name === 'any' && node.check) ||
  (node.kind === 'fromType' && lacksType(node.member))

/** To 7.0 a bare `null` takes anything, unless the union is the prop and leaves its checks to Vue. */
const takesAnything = (node, theirs) =>
  partsOf(node).some(({ bareNull }) => bareNull) || (node.bareNull && theirs.validator)

const isRequiredUnion = (node) => node.kind === 'oneOfType' && node.required
const holdsNull = (value) =>
  value == null || (typeof value === 'object' && Object.values(value).some(holdsNull))

/** The differences that docs/migration.md lists. */
const isListed = (node, input) =>
  partsOf(node).some(lacksType) ||
  (partsOf(node).some(isRequiredUnion) && holdsNull(input)) ||
  (takesNull(node) && [undefined, '', 'p'].includes(input))

test.each([
  ['unions of class getters', plainUnions],
  ['any definition', definitions({ additions: false })],
])('%s', (_label, nodes) => {
  let compared = 0
  fc.assert(
    fc.property(nodes, fc.array(values, { minLength: 8 }), (node, inputs) => {
      let theirs, ours
      if (printedBy(() => (theirs = define(published, node))).length) return
      expect(printedBy(() => (ours = define(full, node)))).toEqual([])
      for (const input of [ABSENT, ...inputs]) {
        if (isListed(node, input) || takesAnything(node, theirs) || !isQuiet(theirs, input))
          continue
        compared++
        expect(render(ours, [input]).printed).toEqual([])
      }
    }),
    { seed: 5, numRuns: 700 },
  )
  expect(compared).toBeGreaterThan(1000)
})
