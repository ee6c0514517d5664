import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const root = join(__dirname, '../..')

export const pages = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
]

export const readPage = (page) => readFileSync(join(root, page), 'utf8')

/** The code blocks of a page in the given language. */
export const blocksOf = (page, language) =>
  [...readPage(page).matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter((match) => match[1] === language)
    .map((match) => match[2])

/** The configuration in the manual whose first line is this comment. */
export const recipeFor = (title) =>
  pages.flatMap((page) => blocksOf(page, 'js')).find((code) => code.startsWith(`// ${title}\n`))
