import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'

/** Returns a hash of the source, which is the same on every platform. */
export function hashSource() {
  const files = readdirSync('src', { recursive: true })
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.ts'))
  const texts = files.sort().map((file) => [file, readFileSync(file, 'utf8').replaceAll('\r', '')])
  return createHash('sha256').update(JSON.stringify(texts)).digest('hex').slice(0, 12)
}
