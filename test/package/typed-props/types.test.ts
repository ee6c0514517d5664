// Which values each kind of type takes. The compiler confirms that the good ones are good.
import { TypedProject } from '../../support/typed-project'

// The type, with what it needs after a semicolon; good values; and bad ones, with their problem.
const STRICT = [
  ['string', ["''"], { 1: 'value "1" should be of type "String"', null: 'value "null"' }],
  ['number', ['NaN', '1.5'], { "'7'": 'value "7" should be of type "Number" (got String)' }],
  ['boolean', ['true', 'false'], { 0: 'value "0"' }],
  ['bigint | symbol', ['1n', 'Symbol()'], { 1: 'value "1"' }],
  ['string | null', ["'a'", 'null'], { undefined: 'value "undefined"', 1: 'value "1"' }],
  ['string | undefined', ["'a'", 'undefined'], { null: 'value "null"' }],
  ["'s' | 'm' | 1 | true", ["'s'", '1', 'true'], { "'l'": 'value "l"', false: 'value "false"' }],
  ['0.5 | -1e-7', ['0.5', '-1e-7'], { 5: 'value "5"' }],
  ["'auto' | number", ["'auto'", '2'], { "'none'": 'value "none"' }],
  ["'s' | (string & {})", ["'s'", "'other'"], { 1: 'value "1"' }],
  ['`${number}px`', ["'1px'"], { 1: 'value "1"' }],
  ["string & { __brand: 'id' }", ["'a' as T['x']"], { 1: 'value "1"' }],
  ["number[] & { __brand: 'sorted' }", ["[1] as T['x']"], { "['1']": '[0]: value "1"' }],
  ["E; enum E { A = 'a', B = 'b' }", ['E.A', 'E.B'], { "'c'": 'value "c"' }],
  ['E; enum E { A, B }', ['E.A', '1'], { 2: 'value "2"' }],
  ['E; enum E { A = 1 << 0, B = 1 << 1 }', ['E.A | E.B', 'E.A & E.B'], { "'A'": 'value "A"' }],
  ['E; enum E { A = 1, B = 2, C = 4 }', ['E.A | E.C'], {}],
  ['any', ['1', 'null', 'undefined'], {}],
  ['unknown[]', ['[null, undefined]'], { '{}': 'should be of type "Array"' }],
  ['{}', ['1', "''", '[]'], { null: 'value "null"' }],
  ['object', ['[]', '() => 1', 'new Date()', '{}'], { 1: 'value "1"' }],
  [
    'readonly number[]',
    ['[]', '[1]'],
    { "[1, '2']": '[1]: value "2"', '[null]': '[0]: value "null"' },
  ],
  ['[string, number]', ["['a', 1]"], { "['a']": '2', "['a', 'b']": '[1]: value "b"' }],
  ['[string, number?]', ["['a']", "['a', 1]", "['a', undefined]"], { '[1]': '[0]: value "1"' }],
  ['[string, ...number[]]', ["['a']", "['a', 1, 2]"], { "['a', true]": '[1]: value "true"' }],
  [
    '{ id: number; note?: string }',
    [
      '{ id: 1 }',
      '{ id: 1, note: undefined }',
      '{ id: 1, other: 2 }',
      'Object.assign([], { id: 1 })',
    ],
    { '{}': '"id"', '{ id: 1, note: 2 }': 'note: value "2"', '{ id: null }': 'id: value "null"' },
  ],
  ['{ id: number | undefined }', ['{ id: undefined }'], { '{}': '"id"' }],
  ['{ length: number }', ["'text'", '[]', '() => 1'], { 1: 'value "1"' }],
  ['{ name?: string }', ['{}', "new Error('')"], { 1: 'value "1"', '[1]': 'Array' }],
  ['{ toString(): string }', ['1', '{}'], {}],
  [
    '{ id: number }',
    ['new (class { get id() { return 1 } })()'],
    { 'Promise.resolve()': 'Promise' },
  ],
  ['{ a: string } & { b: number }', ["{ a: '', b: 1 }"], { "{ a: '' }": '"b"' }],
  [
    "Partial<Pick<U, 'a' | 'b'>>; interface U { a: string; b: number; c: 1 }",
    ['{}', "{ a: '', c: 2 }"],
    { "{ b: '1' }": 'b: value "1"' },
  ],
  ["Record<'a' | 'b', number>", ['{ a: 1, b: 2 }'], { '{ a: 1 }': '"b"' }],
  ['Record<string, number>', ['{}', '{ a: 1 }'], { "{ a: '1' }": 'a: value "1"', '[1]': 'Array' }],
  ['Record<string, any>', ['[]', 'new Date()', '() => 1'], { 1: 'value "1"' }],
  ['Record<number, string>', ["['a']", "{ 1: 'a', other: 2 }", "'a'"], { '{ 1: 2 }': 'value "2"' }],
  ['{ [key: `data-${string}`]: string }', ["{ 'data-a': '', other: 1 }"], {}],
  [
    '{ id: number; [key: string]: number | string }',
    ["{ id: 1, a: '' }"],
    { '{ id: 1, a: true }': 'a: value "true"' },
  ],
  [
    "{ kind: 'a'; n: number } | { kind: 'b'; s: string }",
    ["{ kind: 'a', n: 1 }", "{ kind: 'b', s: '', n: 'x' }"],
    { "{ kind: 'b', s: 1 }": 's: value "1"', "{ kind: 'c' }": 'kind: value "c"' },
  ],
  [
    'N; interface N { id: number; children: N[]; parent?: N }',
    [
      '((n: N) => (n.children.push({ id: 2, children: [], parent: n }), n))({ id: 1, children: [] })',
    ],
    { "{ id: 1, children: [{ id: '2', children: [] }] }": 'children[0].id: value "2"' },
  ],
  [
    'J; type J = string | number | null | J[] | { [key: string]: J }',
    ["{ a: [1, null, { b: '' }] }", 'null'],
    { '{ a: [true] }': 'a[0]: value "true"' },
  ],
  [
    'G<number>; interface G<V> { value: V; next?: G<V[]> }',
    ['{ value: 1, next: { value: [1] } }'],
    { '{ value: 1, next: { value: 1 } }': 'next.value: value "1"' },
  ],
  ['Date', ['new Date()', 'new Date(NaN)'], { "'2020-01-01'": 'should be of type "Date"' }],
  ['Set<number>', ['new Set([1])'], { "new Set(['1'])": 'value "1"', '[1]': '"Set"' }],
  ['ReadonlyMap<string, Date>', ['new Map()'], { "new Map([['a', 1]])": 'value "1"' }],
  ['(id: number) => void', ['() => {}', 'async () => {}'], { "'f'": '"Function"' }],
  ['C; class C { id = 1 }', ['{ id: 2 }'], { null: 'value "null"' }],
  ['HTMLElement | URL | Promise<number>', ["new URL('a:b')", 'Promise.resolve(1)'], {}],
  ['Iterable<string> | ArrayLike<number>', ["'a'", 'new Set<string>()', 'new Uint8Array()'], {}],
  ["import('vue').Component", ['{}', '() => null'], {}],
  ["import('vue').Ref<number>; import { ref } from 'vue'", ['ref(1)'], {}],
  [
    "import('vue').MaybeRefOrGetter<{ value: string }[]>; import { computed, ref } from 'vue'",
    ["[{ value: 'a' }]", 'ref([])', 'computed(() => [])', '() => []'],
    { '[{ value: 1 }]': '[0].value: value "1"', '{ value: [] }': 'should be of type "Array' },
  ],
  [
    "{ n: import('vue').MaybeRef<number> }; import { ref } from 'vue'",
    ['{ n: ref(1) }', '{ n: 1 }'],
    {},
  ],
  [
    "{ n: number }; import { reactive, ref } from 'vue'",
    ['reactive({ n: ref(1) })'],
    { "reactive({ n: '1' })": 'n: value "1"' },
  ],
  ["import('vue').StyleValue", ["'a: b'", "[{ color: 'red' }]", 'null'], {}],
  ['{ id: number; secret: never }[]', ['[]'], {}],
  ['{ a?: never; b: 1 } | { a: 1; b?: never }', ['{ a: 1 }', '{ b: 1, a: undefined }'], {}],
  ['{ done: void }', ['{ done: undefined }'], {}],

  ...[
    "{ readonly __tag: 'Cart' }",
    "{ _tag: 'Cart' }",
    "{ $type: 'Cart' }",
    "{ readonly brand: 'Cart' }",
    "{ __opaque__: 'Cart'; __TYPE__: number }",
    '{ _cartBrand: any; other?: 1 }',
    '{ readonly cart: unique symbol }',
    '{ cart: never }',
    "{ ' $fragmentName': 'Cart'; ' $fragmentRefs': { a: 1 } }",
    "{ '~brand': 'Cart' }",
    "Record<'__brand', 'Cart'>",
    '{ [Symbol.species]: 1 }',
  ].map((brand) => [
    `{ n: number } & ${brand}`,
    ["{ n: 1 } as unknown as T['x']"],
    { '{}': '"n"' },
  ]),
  [
    "Readonly<C>; interface B<N> { _tag: N } interface C extends B<'Cart'> { n: number }",
    ["{ n: 1 } as T['x']"],
    { "{ n: 1, _tag: 'Other' }": '_tag: value "Other"' },
  ],
  [
    "{ __opaque: 'Token' }",
    ["'a' as unknown as T['x']", "1 as unknown as T['x']"],
    { null: 'null' },
  ],
  ['{ n: number } & { _id: string }', ["{ n: 1, _id: '' }"], { '{ n: 1 }': '"_id"' }],
  ["{ n: number } & { __typename: 'A' }", [], { '{ n: 1 }': '"__typename"' }],
  ["{ _tag: 'Some'; n: 1 } | { _tag: 'None' }", ["{ _tag: 'None' }"], { '{ n: 1 }': '"_tag"' }],
  [
    'Record<string, string>',
    ['{ q: undefined } as { q?: string }'],
    { '{ q: null }': 'q: value "null"', '() => 1': 'Function' },
  ],
  ['string[]', ['new Array(3)'], { '[null]': '[0]: value "null"' }],
  ['{ code?: string; cause?: unknown }', ["new Error('x')"], { 'Promise.resolve()': 'Promise' }],
  [
    "'sm' | `${number}px`",
    ["'sm'", "'-1.5e3px'", "' px'"],
    { "'huge'": '`${number}px`', "'px'": 'value "px"', "'1pxpx'": '1pxpx' },
  ],
  ['`${string}-${number}`', ["'a-1'", "'-1'", "'a--1'"], { "'a-b-1'": 'a-b-1', "'a-'": 'a-' }],
  ['`${number}${string}`', ["'1'", "'1a'"], { "'a1'": 'a1', "''": 'value ""' }],
  [
    '`#${bigint}#`',
    ["'#-1#'", "'#0x1f#'"],
    { "'#'": 'value "#"', "'#1.5#'": '1.5', "'#01#'": '01' },
  ],
  [
    '`${string}a${string}a${string}a${string}b${number}`',
    ["'aaab1'"],
    { "'a'.repeat(100_000)": 'aaa' },
  ],
  [
    '{ href: string; to?: never } | { to: string; href?: never }',
    ["{ href: '' }", "{ to: '', href: undefined }"],
    { "{ href: '', to: '' }": 'should be of type "undefined"' },
  ],
  [
    '{ name?: string } | { path: string }',
    ['{}', "{ path: '' }", "{ name: '', path: 5 }", '{ other: 1 } as { name?: string; other: 1 }'],
    { '{ path: 5 }': 'path: value "5"' },
  ],
  ['{ a?: string } | { b?: string }', ["{ b: '' }"], { '{ b: 5 }': 'b: value "5"' }],
  [
    'M[]; class M { id = 1; greet() {} }',
    ['[new M()]', '[{ id: 1, greet() {} }]'],
    {
      '[1]': '[0]: value "1" should be of type "M"',
      '[{ id: 1 }]': '"greet"',
      "[{ id: '', greet() {} }]": '[0].id',
    },
  ],
  [
    'M; class M { id = 1; private a = 1; #b = 1 }',
    ['new M()', '{ id: 1 } as unknown as M'],
    { '{}': '"id"' },
  ],
  [
    "'body' | HTMLElement | URL",
    ["'body'", "new URL('a:b')"],
    { "'bdoy'": 'bdoy', 5: 'value "5"' },
  ],
  ['Iterable<string>', ["'a'"], { 5: 'value "5"' }],
  [
    "'div' | import('vue').Component",
    ["'div'", '{}', '() => null'],
    { 5: 'value "5"', "'span'": 'span' },
  ],
  [
    "new () => object; import { defineComponent } from 'vue'",
    ['defineComponent({})', 'Date'],
    { 1: '"Function"' },
  ],
  [
    '{ id: string } & Record<string, string>',
    ["{ id: 'a', b: '' }"],
    { "{ id: 'a', b: 1 }": 'b: value "1"' },
  ],
  [
    '{ id: 1; [key: `data-${string}`]: string }',
    ['{ id: 1, b: 1 }'],
    { "{ id: 1, 'data-a': 1 }": '["data-a"]: value "1"' },
  ],
  [
    "Record<K, string>; type K = string & { __brand: 'key' }",
    ["{ a: '' }"],
    { '{ a: 1 } as Record<K, number>': 'a: value "1"' },
  ],
  ["E; enum E { Zero = 0, One = 1, Two = 2, Word = 'w' }", ['E.Two', 'E.Word'], { 3: 'value "3"' }],
  [
    "(B & { kind: 'img' })[]; type B = { kind: 'img'; src: string } | { kind: 'gap' }",
    ["[{ kind: 'img', src: '' }]"],
    {
      '[42]': '[0]: value "42"',
      "[{ kind: 'img', src: 1 }]": '[0].src: value "1"',
      "[{ kind: 'gap' }]": '2 problems',
    },
  ],
  [
    '[first: string, ...rest: number[]]',
    [],
    { "[1, 'a']": '[0]: value "1"', '[]': 'length should be at least 1 (got 0)' },
  ],
  [
    '[...number[], string]',
    ["['a']", "[1, 2, 'a']"],
    { '[1]': '[0]: value "1"', "['a', 'b']": '[0]: value "a"' },
  ],
  [
    '[1, ...string[], 2, 3]',
    ['[1, 2, 3]', "[1, '', '', 2, 3]"],
    { "[1, '', 3, 3]": '[2]: value "3"', '[1, 3]': 'at least 3' },
  ],
  ['[1, 2?, ...string[]]', ['[1]', "[1, undefined, '']"], { "[1, '']": '[1]: value ""' }],
  [
    'L; type L = L[]',
    ['((list: L) => (list.push(list), list))([])'],
    { '[[1]]': '[0][0]: value "1"' },
  ],
  [
    '{ a: number; b: number }',
    ['new Proxy({} as { a: number; b: number }, { get: () => 1 })'],
    { "{ get a() { return 1 }, b: '' }": 'b: value ""' },
  ],
]

const LAX = [
  ['string', ['null', 'undefined'], { 1: 'value "1"' }],
  ['number[]', ['[null, undefined]'], { "['1']": '[0]: value "1"' }],
  ['{ id: number }', ['{ id: null }', '{ id: undefined }', 'null'], { '{}': '"id"' }],
  [
    "{ kind: 'a'; n: 1 } | { kind: 'b'; s: '' }",
    ['{ kind: null, n: 1 }'],
    { "{ kind: 'b', s: 1 }": 's: value "1"', '{ n: 1 }': '"kind"' },
  ],
]

let project
beforeAll(() => (project = new TypedProject()))
afterAll(() => project.remove())

describe.each([
  ['a strict project', STRICT, {}],
  ['a project without strictNullChecks', LAX, { strict: false }],
])('%s', (_label, rows, options) => {
  let verdicts
  beforeAll(() => {
    const cases = rows.map(([source, good, bad]) => {
      const [type, needs = ''] = source.split(/; (?=enum|interface|type|class|import)/)
      // As a field, the type is one that Vue itself does not look at.
      const values = [...good, ...Object.keys(bad)].map((value) => `{ x: ${value} }`)
      return { declarations: `export type T = { x: ${type} }`, needs, values }
    })
    verdicts = project.judge(cases, options)
  })

  test.each(rows.map((row, index) => [row[0], index]))('%s', (_type, index) => {
    const [, good, bad] = rows[index]
    const results = verdicts[index].map(({ value, compiles, warnings }) => ({
      value,
      compiles,
      warnings,
    }))
    expect(results.slice(0, good.length)).toEqual(
      good.map(() => ({ value: expect.any(String), compiles: true, warnings: [] })),
    )
    expect(results.slice(good.length)).toEqual(
      Object.values(bad).map((problem) => ({
        value: expect.any(String),
        compiles: false,
        warnings: [expect.stringContaining(problem)],
      })),
    )
  })
})
