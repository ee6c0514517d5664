// What a developer waits for: the first page of a dev server, and the effect of an edit.
import { execSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { chromium } from 'playwright-core'
import { clearCache, COUNT, writeModels } from './generate.mjs'

export async function secondsFor(work) {
  const start = performance.now()
  await work()
  return (performance.now() - start) / 1000
}

/** From the save of a type's file, with a new field before `field`, until the page has a table with that. */
async function timeEdit(socket, file, field) {
  await setTimeout(2000)
  const before = readFileSync(file, 'utf8')
  return secondsFor(() => {
    const seen = socket.waitForEvent('framereceived', ({ payload }) => payload.includes('"extra"'))
    writeFileSync(file, before.replace(field, `extra: string; ${field}`))
    return seen
  })
}

export function launchChromium() {
  const executablePath = execSync('command -v chromium', { encoding: 'utf8' }).trim()
  return chromium.launch({ executablePath, args: ['--disable-gpu'] })
}

/** Starts Vite, and opens its page as soon as it gives an address. `then` gets the HMR socket, a function that times another load, and the server's process id. */
async function timeStart(root, isChecked, then, count = COUNT) {
  const browser = await launchChromium()
  const page = await browser.newPage()
  const socket = page.waitForEvent('websocket', { timeout: 0 })
  const server = spawn('node', ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1'], {
    cwd: root,
    env: { ...process.env, NO_COLOR: '1', UNCHECKED: isChecked ? '' : '1' },
    stdio: ['pipe', 'pipe', 'ignore'],
  })
  page.setDefaultTimeout(0)
  async function load(url) {
    await page.goto(url)
    await page.waitForFunction(`document.querySelectorAll('h2').length === ${count}`)
  }
  try {
    const seconds = await secondsFor(async () => {
      let url
      while (!url) url = /http:\S+/.exec(await once(server.stdout, 'data'))?.[0]
      await load(url)
    })
    await then(await socket, () => secondsFor(() => load(page.url())), server.pid)
    return seconds
  } finally {
    server.kill()
    await browser.close()
  }
}

/** A first start, and a second one with three edits. */
export async function timePage(root, isChecked) {
  writeModels(root)
  clearCache(root)
  const times = {}
  times.first = await timeStart(root, isChecked, () => setTimeout(1000))
  times.second = await timeStart(root, isChecked, async (socket) => {
    if (!isChecked) return
    const edit = (file, field) => timeEdit(socket, join(root, 'src/models', file), field)
    // By then TypeScript has loaded in the background.
    await setTimeout(13_000)
    times.editOfTen = await edit('model49.ts', 'title: string')
    await setTimeout(2000)
    times.editOfNone = await secondsFor(() => {
      const seen = socket.waitForEvent('framereceived', ({ payload }) =>
        payload.includes(':tables'),
      )
      appendFileSync(join(root, 'src/format.ts'), '// edited\n')
      return seen
    })
    times.editOfAll = await edit('shared.ts', 'id: number')
  })
  return times
}

/** Times a reload, and a reload right after an edit to a type that every component uses. */
export async function timeReloads(root, isChecked, count) {
  writeModels(root)
  clearCache(root)
  const times = {}
  const afterStart = async (_socket, timeLoad) => {
    await setTimeout(2000)
    times.reload = await timeLoad()
    const file = join(root, 'src/models/shared.ts')
    writeFileSync(file, readFileSync(file, 'utf8').replace('id: number', 'extra?: 1; id: number'))
    await setTimeout(100)
    times.afterEdit = await timeLoad()
  }
  times.first = await timeStart(root, isChecked, afterStart, count)
  return times
}

/** Times the first load, and the load after the folder of all components has been renamed. */
export async function timeRename(root, isChecked) {
  writeModels(root)
  clearCache(root)
  const main = join(root, 'src/main.ts')
  function rename(from, to) {
    renameSync(join(root, 'src', from), join(root, 'src', to))
    writeFileSync(main, readFileSync(main, 'utf8').replace(from, to))
  }
  const times = {}
  times.first = await timeStart(root, isChecked, async (_socket, timeLoad) => {
    await setTimeout(2000)
    rename('components', 'widgets')
    // Vite reloads the page by itself, which would interrupt an earlier load.
    times.renamed = await secondsFor(() => setTimeout(500).then(timeLoad))
  })
  rename('widgets', 'components')
  return times
}

/** The ms of CPU time that a process has used, on Linux, which counts it in ticks of 10 ms. */
function cpuTimeOf(pid) {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(' ').slice(13, 15)
  return 10 * (Number(user) + Number(system))
}

/** Resolves once a process has been all but idle for a second. */
async function untilIdle(pid) {
  let before
  do {
    before = cpuTimeOf(pid)
    await setTimeout(1000)
  } while (cpuTimeOf(pid) - before > 20)
}

/** Gives the server's mean CPU time for each kind of save, in ms. */
export async function timeSaves(root, isChecked) {
  const SAVES = 5
  const edits = {
    type: ['models/shared.ts', (n) => `export interface Entity { more${n}?: 1 }`],
    style: ['components/Card7.vue', (n) => `<style>p { top: ${n}px }</style>`],
    script: ['format.ts', (n) => `export const more${n} = 1`],
  }
  writeModels(root)
  clearCache(root)
  const times = {}
  await timeStart(root, isChecked, async (_socket, _timeLoad, pid) => {
    for (const [kind, [name, lineOf]] of Object.entries(edits)) {
      const file = join(root, 'src', name)
      const original = readFileSync(file, 'utf8')
      await untilIdle(pid)
      const before = cpuTimeOf(pid)
      for (let n = 0; n < SAVES; n++) {
        writeFileSync(file, `${original}${lineOf(n)}\n`)
        await untilIdle(pid)
      }
      times[kind] = (cpuTimeOf(pid) - before) / SAVES
      writeFileSync(file, original)
    }
  })
  return times
}
