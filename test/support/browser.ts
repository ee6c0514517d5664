import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

function findChromium() {
  const paths = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'))
  const path = paths.find((one) => existsSync(one))
  if (!path) throw new Error('The browser tests need chromium on PATH')
  return path
}

export const launchChromium = () =>
  chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] })

/**
 * Opens a page. `printed` grows with its warnings and errors, `loads` with each full load, `updates`
 * with each hot one, and `messages` with what Vite's dev server sends to it.
 */
export async function visit(browser, url) {
  const page = await browser.newPage()
  const printed = []
  page.on(
    'console',
    (message) => ['warning', 'error'].includes(message.type()) && printed.push(message.text()),
  )
  page.on('pageerror', (error) => printed.push(String(error)))
  const loads = []
  page.on('load', () => loads.push(page.url()))
  const updates = []
  page.on(
    'console',
    (message) => message.text().includes('hot updated') && updates.push(message.text()),
  )
  const messages = []
  page.on('websocket', (socket) =>
    socket.on('framereceived', ({ payload }) => {
      if (String(payload).startsWith('{')) messages.push(JSON.parse(payload))
    }),
  )
  await page.goto(url)
  return { page, printed, loads, updates, messages }
}
