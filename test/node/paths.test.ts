/** @jest-environment node */
// Windows paths, as far as `path.win32` can show them on another system.
import { win32 } from 'node:path'
import { isInside, normalizePath, realPath, relativePath } from '../../src/node/paths'
import { toExcluder } from '../../src/typed-props/store/exclude'

test('a file has one name, whatever the case of its drive letter', () => {
  expect(['c:\\app\\A.vue', 'C:/app/A.vue'].map(normalizePath)).toEqual(
    Array(2).fill('C:/app/A.vue'),
  )
  expect(relativePath('c:\\app', 'C:/app/src/A.vue', win32)).toBe('src/A.vue')
})

test.each([
  ['Z:\\app', 'Z:/app'],
  ['z:/link', 'Z:/app/real'],
  ['Z:\\elsewhere', '//server/shared2/app'],
  ['C:\\link', 'D:/real'],
])('the real path of %s is %s', (path, expected) => {
  const targets = {
    'Z:/': '\\\\server\\shared\\',
    'Z:/app': '\\\\server\\shared\\app',
    'Z:/link': '\\\\server\\shared\\app\\real',
    'Z:/elsewhere': '\\\\server\\shared2\\app',
    'C:/link': 'd:\\real',
  }
  expect(realPath(path, (given) => targets[normalizePath(given)])).toBe(expected)
})

test.each([
  ['c:/app/src/a.ts', true],
  ['C:/app/..types/a.ts', true],
  ['C:/application/a.ts', false],
  ['D:/app/src/a.ts', false],
])('%s is inside C:\\app: %s', (file, expected) => {
  expect(isInside('C:\\app', file, win32)).toBe(expected)
})

test('exclude takes backslashes, either case of a drive letter, and another drive', () => {
  const isExcluded = toExcluder(['src\\old', 'd:\\kit\\*.vue'], 'c:\\app', win32)
  const files = ['C:/app/src/old/A.vue', 'D:/kit/A.vue', 'C:/app/src/A.vue', 'D:/app/src/old/A.vue']
  expect(files.map(isExcluded)).toEqual([true, true, false, false])
})
