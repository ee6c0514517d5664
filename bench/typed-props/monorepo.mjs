// Asks a dev server for all components of a monorepo, and prints the peak memory of this process in MB.
import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { createServer } from 'vite'

const root = process.argv[2]
const vite = await createServer({
  root,
  logLevel: 'warn',
  server: { middlewareMode: true, ws: false },
})
const files = readdirSync(join(root, 'packages'), { recursive: true }).filter((file) =>
  file.endsWith('.vue'),
)
const results = await Promise.all(files.map((file) => vite.transformRequest(`/packages/${file}`)))
assert.ok(results.every(({ code }) => code.includes('addChecks') === !process.env.UNCHECKED))
await vite.close()
console.log(process.resourceUsage().maxRSS / 1024)
