// Reads the types of all props with one tool, in a process of its own, and prints what that took.
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { CHECKOUT, componentsOf } from './generate.mjs'

const [tool, root] = process.argv.slice(2)
const tsconfig = join(root, 'tsconfig.json')
const files = componentsOf('vue').map((file) => join(root, file))

/** The thread that the plugin starts. */
async function withOurs() {
  const { resolve } = createRequire(tsconfig)
  const workerData = {
    typescript: resolve('typescript'),
    vueCompiler: resolve('vue/compiler-sfc'),
    root,
    tsconfigs: [tsconfig],
  }
  const worker = new Worker(join(CHECKOUT, 'es/typed-props/worker.js'), { workerData })
  const props = []
  for (const file of files) {
    worker.postMessage({ kind: 'extract', file })
    const [{ json }] = await once(worker, 'message')
    props.push(...JSON.parse(json).tables.setup.props.map(({ text }) => text))
  }
  await worker.terminate()
  return props
}

/** Only the text of each type is asked for, and not its schema, which would take longer. */
async function withComponentMeta() {
  const { createChecker } = await import('vue-component-meta')
  const checker = createChecker(tsconfig)
  return files.flatMap((file) =>
    checker
      .getComponentMeta(file)
      .props.filter(({ global }) => !global)
      .map(({ type }) => type),
  )
}

const start = performance.now()
const props = await (tool === 'ours' ? withOurs() : withComponentMeta())
const seconds = (performance.now() - start) / 1000
console.log(
  JSON.stringify({ props: props.length, seconds, MB: process.resourceUsage().maxRSS / 1024 }),
)
