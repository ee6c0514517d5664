import { runInNewContext } from 'node:vm'
import { isReactive, markRaw, reactive, ref } from 'vue'
import { builds } from '../support/builds'
import { receives } from '../support/render'

describe.each(builds)('%s', (_build, t) => {
  const copyOf = (value) => receives(t.any().def(value))

  test('each component gets a fresh copy, at every depth', () => {
    const original = {
      list: [{ a: 1 }],
      at: new Date(5),
      map: new Map([[{ k: 1 }, { v: 1 }]]),
      set: new Set([{ s: 1 }]),
    }
    const type = t.object().def(original)
    const parts = ({ list, at, map, set }) => [list, list[0], at, map, ...[...map][0], set, ...set]
    const copies = [receives(type), receives(type)]
    expect(copies).toEqual([original, original])
    expect(new Set([original, ...copies].flatMap(parts)).size).toBe(3 * parts(original).length)
  })

  test('cycles are copied as cycles', () => {
    const original = { map: new Map(), set: new Set(), list: [] }
    original.map.set('self', original.map)
    original.set.add(original)
    original.list.push(original.list)
    const copy = copyOf(original)
    expect(copy.map.get('self')).toBe(copy.map)
    expect(copy.set.has(copy)).toBe(true)
    expect(copy.list[0]).toBe(copy.list)
    expect(copy.list).not.toBe(original.list)
  })

  test('functions, class instances and raw objects are kept by reference', () => {
    const kept = [
      () => {},
      new (class Money {})(),
      new (class Map {})(),
      new (class Stack extends Array {})(),
      markRaw({}),
      /a/,
    ]
    copyOf(kept).forEach((item, index) => expect(item).toBe(kept[index]))
    for (const item of kept.slice(1)) expect(copyOf(item)).toBe(item)
  })

  test('reactive data is copied as a component sees it', () => {
    const copy = copyOf(reactive({ count: ref(1), list: [{}] }))
    expect(copy).toEqual({ count: 1, list: [{}] })
    expect(isReactive(copy.list[0])).toBe(false)
  })

  test('a __proto__ key changes no prototype', () => {
    const copy = copyOf(JSON.parse('{"__proto__":{"polluted":true}}'))
    expect(Object.keys(copy)).toEqual(['__proto__'])
    expect([copy.polluted, {}.polluted]).toEqual([undefined, undefined])
  })

  test('odd objects keep their form', () => {
    expect(Object.getPrototypeOf(copyOf(Object.create(null)))).toBeNull()
    expect(copyOf(Object.freeze({ constructor: 1, list: Object.freeze([1]) }))).toEqual({
      constructor: 1,
      list: [1],
    })
    expect(Object.keys(copyOf(new Array(2)))).toEqual([])
    const foreign = runInNewContext('({ list: [1] })')
    expect(copyOf(foreign).list).not.toBe(foreign.list)
  })

  test('what cannot be read is shared, and nothing throws', () => {
    const broken = {
      get value() {
        throw new Error('no')
      },
    }
    expect(copyOf([broken])[0]).toBe(broken)
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    expect(() => t.any().def(proxy)).not.toThrow()
  })
})
