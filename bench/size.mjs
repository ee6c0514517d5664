// What an app pays for each way of importing the library. Exits with 1 past a budget.
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

const apps = [
  { imports: 'default', budget: { full: 11500, shim: 2850 } },
  { imports: 'string, number, bool', budget: { full: 5200, shim: 1430 } },
]

async function measure(imports, from) {
  const contents = `export { ${imports} } from '${from}'`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length
}

const table = {}
for (const { imports, budget } of apps) {
  const full = await measure(imports, 'vue-types')
  const shim = await measure(imports, 'vue-types/shim')
  const fits = full <= budget.full && shim <= budget.shim
  if (!fits) process.exitCode = 1
  table[imports] = {
    full,
    shim,
    budget: `${budget.full} / ${budget.shim}`,
    'shim saves': `${Math.round(100 - (100 * shim) / full)}%`,
    'vue-types 7': `${await measure(imports, 'vue-types-7')} / ${await measure(imports, 'vue-types-7/shim')}`,
    result: fits ? 'ok' : 'OVER BUDGET',
  }
}
console.log('Bytes after esbuild --minify and gzip -9, with NODE_ENV=production')
console.table(table)
