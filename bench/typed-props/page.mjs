// What a developer waits for: the first page of a dev server, and the effect of an edit.
import { execSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { chromium } from 'playwright-core'
import { COMPONENTS, writeModels } from './generate.mjs'

async function secondsFor(work) {
  const start = performance.now()
  await work()
  return (performance.now() - start) / 1000
}

/** From the save of a type's file, with a new field before `field`, to a message in the console. */
async function timeEdit(page, file, field, awaited) {
  await setTimeout(2000)
  const before = readFileSync(file, 'utf8')
  return secondsFor(() => {
    const seen = page.waitForEvent('console', (message) => message.text().includes(awaited))
    writeFileSync(file, before.replace(field, `extra: string; ${field}`))
    return seen
  })
}

/** Starts Vite, and opens its page as soon as it gives an address. */
export async function timePage(root, isChecked) {
  const executablePath = execSync('command -v chromium', { encoding: 'utf8' }).trim()
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] })
  const page = await browser.newPage()
  const server = spawn('node', ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1'], {
    cwd: root,
    env: { ...process.env, NO_COLOR: '1', UNCHECKED: isChecked ? '' : '1' },
    stdio: ['pipe', 'pipe', 'ignore'],
  })
  try {
    const first = await secondsFor(async () => {
      let url
      while (!url) url = /http:\S+/.exec(await once(server.stdout, 'data'))?.[0]
      await page.goto(url)
      await page.waitForFunction(`document.querySelectorAll('h2').length === ${COMPONENTS.length}`)
    })
    // Without the option, Vue's plugin also updates each component that imports the type.
    const awaited = isChecked ? '"extra"' : 'hot updated'
    const edit = (file, field) => timeEdit(page, join(root, 'src/models', file), field, awaited)
    return {
      first,
      editOfTen: await edit('model49.ts', 'title: string'),
      editOfAll: await edit('shared.ts', 'id: number'),
    }
  } finally {
    server.kill()
    await browser.close()
    writeModels(root)
  }
}
