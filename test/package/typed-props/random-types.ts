// Random TypeScript types, as source text. Each comes with an arbitrary of values that fit it, and
// may come with one of `faults`: a value with one bad part, and the path to that.
import fc from 'fast-check'

/** Every type that has `faults` refuses it, wherever that type stands. */
const FAULT = { value: 'Symbol()', path: '' }

const leaf = (text, ...values) => ({
  text,
  values: fc.constantFrom(...values),
  faults: fc.constant(FAULT),
})
const unchecked = (...row) => ({ ...leaf(...row), faults: undefined })

export const SHARED = `enum Word { A = 'a', B = 'b' }; enum Count { One, Two }; enum Mixed { Zero = 0, One = 1, Two = 2, Word = 'w' }; type Key = string & { __brand: 'key' }; type Block = { kind: 'img'; src: string } | { kind: 'gap' }; class Point { x = 1 }; interface Tree<V> { value: V; children: Tree<V>[]; parent?: Tree<V> }; const cyclic = <V,>(tree: Tree<V>) => (tree.children.push({ ...tree, children: [], parent: tree }), tree)`

/** Interfaces that a library's users can augment, and types whose result an added key would change. */
export const AUGMENTABLE = `export interface None {}; export interface Colors { red: 1; blue: 2 }; export interface Events { open: { id: number }; close: string }; type Route<P> = keyof P extends never ? { name: string } : { name: string; params: P }; type Event = { [K in keyof Events]: { type: K; payload: Events[K] } }[keyof Events]; type Pair = { [K in keyof Events]: [K, Events[K]] }[keyof Events]`

const LEAVES = [
  leaf('Route<None>', "{ name: 'home' }"),
  leaf('Route<Colors>', "{ name: 'home', params: { red: 1, blue: 2 } }"),
  leaf("(keyof Colors extends 'red' | 'blue' ? number[] : string)", '[1]'),
  leaf("({ a: 1 } extends Partial<Colors> ? 'weak' : keyof Colors)", "'red'"),
  leaf('Event', "{ type: 'open', payload: { id: 1 } }", "{ type: 'close', payload: '' }"),
  leaf('Pair', "['close', '']"),
  leaf("import('vue').MaybeRef<string[]>", "['a']"),
  unchecked('None', '1', '{}'),
  unchecked('Events[keyof Events]', "''"),
  leaf('string', "''", "'a'"),
  leaf('number', '0', '1.5', 'NaN'),
  leaf('boolean', 'true', 'false'),
  leaf('bigint', '1n'),
  leaf("'a'", "'a'"),
  leaf('1', '1'),
  leaf('true', 'true'),
  leaf('Word', 'Word.A', 'Word.B'),
  leaf('Count', 'Count.One', '1'),
  leaf('`a${string}`', "'ab'"),
  leaf('Date', 'new Date()'),
  leaf('(() => void)', '() => {}'),
  leaf('object', '{}', '[]', '() => {}'),
  leaf('Mixed', 'Mixed.Two', 'Mixed.Word'),
  leaf('`${number}px`', "'1px'", "'-.5px'"),
  leaf('`${string}-${number}${string}`', "'a-1'", "'-12a'"),
  leaf('Point', 'new Point()', '{ x: 2 }'),
  leaf("('body' | HTMLElement | URL)", "'body'", "new URL('a:b')"),
  leaf("('div' | import('vue').Component)", "'div'", '{}', '() => null'),
  leaf("(Block & { kind: 'img' })", "{ kind: 'img', src: '' }"),
  leaf('{ code?: string; cause?: unknown }', "new Error('')", '{}'),
  leaf('string[]', 'new Array<string>(2)'),
  leaf('Record<string, string>', '({ q: undefined } as { q?: string })'),
  unchecked('null', 'null'),
  unchecked('undefined', 'undefined'),
  unchecked('unknown', '1', 'null', 'undefined'),
  unchecked('{}', '1', '[]'),
  unchecked('ArrayLike<string>', "'a'", "['a']"),
]

/** `write` puts the values of the parts together, and `steps` lead to each part. */
function composite(text, parts, write, steps) {
  const all = fc.tuple(...parts.map(({ values }) => values))
  const faults = parts.flatMap((part, index) =>
    part.faults && steps[index]
      ? fc.tuple(all, part.faults).map(([values, { value, path }]) => ({
          value: write(values.with(index, value)),
          path: steps[index] + path,
        }))
      : [],
  )
  return { text, values: all.map(write), faults: faults.length ? fc.oneof(...faults) : undefined }
}

// Strings, lists and functions have some of these keys too.
const key = fc.constantFrom('a', 'b', 'c', 'length', 'name', 'size', 'valueOf')

function object([fields, wrapper, extra]) {
  const body = fields.map(([name, mark, type]) => `${name}${mark}: ${type.text}`).join('; ')
  return composite(
    wrapper.replace('_', () => `{ ${body} }`),
    fields.map(([, , type]) => type),
    (values) => `{ ${fields.map(([name], at) => `${name}: ${values[at]}, `).join('')}${extra} }`,
    fields.map(([name]) => name !== 'valueOf' && `.${name}`),
  )
}

const union = (members) => ({
  text: `(${members.map(({ text }) => text).join(' | ')})`,
  values: fc.oneof(...members.map(({ values }) => values)),
})

function tagged(parts) {
  const members = parts.map((part, tag) =>
    composite(
      `{ kind: 'k${tag}'; data: ${part.text} }`,
      [part],
      ([value]) => `{ kind: 'k${tag}', data: ${value} }`,
      ['.data'],
    ),
  )
  return { ...union(members), faults: members.findLast(({ faults }) => faults)?.faults }
}

const tuple = ([parts, end]) =>
  composite(
    `[${parts.map(({ text }) => text).join(', ')}${end}]`,
    parts,
    (values) => `[${values.join(', ')}]`,
    parts.map((_, index) => !end.endsWith('?') && `[${index}]`),
  )

/** A type, a value and a step, with `_` for the part. */
const CONTAINERS = [
  ['Array<_>', '[_]', '[0]'],
  ['ReadonlyArray<_>', '[_]', '[0]'],
  ['Record<string, _>', '{ key: _ }', '.key'],
  ['Record<number, _>', '{ 1: _ }', false],
  ["Record<'p', _>", '{ p: _ }', '.p'],
  ['Set<_>', 'new Set([_])', '[0]'],
  ['Map<string, _>', "new Map([['key', _]])", '["key"]'],
  ['({ p: _ } & { q?: 1 })', '{ p: _ }', '.p'],
  ['Record<`data${string}`, _>', '{ dataKey: _, other: 1 }', '.dataKey'],
  ['Record<Key, _>', '{ key: _ }', false],
  ['[1, ...Array<_>]', '[1, _]', '[1]'],
  ['[...1[], _]', '[1, 1, _]', '[2]'],
  ['({ p: _; q?: never } | { q: 1; p?: never })', '{ p: _ }', false],
  ['({ name?: string } | { path: _ })', '{ path: _ }', '.path'],
  ["({ p: _ } & { __tag: 'T' })", "(<V,>(v: V) => v as V & { __tag: 'T' })({ p: _ })", '.p'],
  ['Tree<_>', 'cyclic({ value: _, children: [] })', false],
  ['Tree<_>', '{ value: _, children: [] }', '.value'],
]

const HOLE = /\b_\b/

const contained = ([[text, value, step], part]) =>
  composite(
    text.replace(HOLE, () => part.text),
    [part],
    ([inner]) => value.replace(HOLE, () => inner),
    [step],
  )

export const { type: randomType } = fc.letrec((tie) => {
  const type = tie('type')
  const several = fc.array(type, { minLength: 2, maxLength: 3 })
  const fields = fc.uniqueArray(fc.tuple(key, fc.constantFrom('', '?'), type), {
    selector: ([name]) => name,
    minLength: 1,
    maxLength: 3,
  })
  const wrapper = fc.constantFrom('_', '_', 'Readonly<_>', 'Partial<_>')
  return {
    type: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      { arbitrary: fc.constantFrom(...LEAVES), weight: 2 },
      {
        arbitrary: fc.tuple(fields, wrapper, fc.constantFrom('', 'other: 1')).map(object),
        weight: 3,
      },
      { arbitrary: fc.tuple(fc.constantFrom(...CONTAINERS), type).map(contained), weight: 3 },
      fc.tuple(several, fc.constantFrom('', '', ', string?', ', ...number[]')).map(tuple),
      several.map(union),
      several.map(tagged),
    ),
  }
})

/** Values that fit more types than it seems. */
export const ODD_VALUES = [
  ...["'text'", '1', 'true', 'null', 'undefined', '1n', '{}', '[]', "['a']", '[1, 2]', '[[]]'],
  ...[
    '() => {}',
    'Point',
    'new Point()',
    'new Date()',
    '/a/',
    "new Error('')",
    'new Uint8Array(1)',
  ],
  ...['new Set<never>()', 'new Map<never, never>()', 'Promise.resolve()', 'new String()'],
  ...["Object.assign([], { a: 1, b: 'a' })", "Object.assign(() => {}, { a: 'a', c: true })"],
  ...['Object.create(null) as {}', 'new URLSearchParams()', 'Math'],
  ...["'1px'", "'0x1px'", "'a-1'", "'a-b-1'", '{ path: 1 }', '{ q: 1 }', "{ kind: 'gap' }"],
]
