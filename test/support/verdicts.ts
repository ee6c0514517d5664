import { full, shim } from './builds'
import { render } from './render'

/**
 * Tests rows of `[label, define, good values, bad values]` in `validateType` and on a component.
 * Both builds hand every value on unchanged. Only the full one has anything to say.
 */
export function testVerdicts(rows) {
  describe.each(rows)('%s', (_label, define, good, bad) => {
    test('accepts its good values', () => {
      for (const value of good) {
        expect(full.validateType(define(full), value, true)).toBe(true)
        for (const build of [full, shim]) {
          const result = render(define(build), [value])
          expect(result.printed).toEqual([])
          expect(Object.is(result.value, value)).toBe(true)
        }
      }
    })

    if (!bad.length) return
    test('refuses its bad values, in the full build only', () => {
      for (const value of bad) {
        expect(full.validateType(define(full), value, true)).toEqual(expect.any(String))
        expect(render(define(full), [value]).printed).not.toEqual([])
        expect(shim.validateType(define(shim), value)).toBe(true)
        const result = render(define(shim), [value])
        expect(result.printed.join()).not.toContain('[VueTypes')
        expect(Object.is(result.value, value)).toBe(true)
      }
    })
  })
}

/** The message for a bad value, or `true`. */
export const message = (type, value) => full.validateType(type, value, true)
