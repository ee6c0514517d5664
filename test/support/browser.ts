import { execSync } from 'node:child_process'
import { chromium } from 'playwright-core'

export const launchChromium = () =>
  chromium.launch({
    executablePath: execSync('command -v chromium', { encoding: 'utf8' }).trim(),
    args: ['--disable-gpu', '--disable-quic'],
  })

/** Opens a page. `printed` grows with its warnings and errors, `loads` with each full load, and `updates` with each hot one. */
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
  await page.goto(url)
  return { page, printed, loads, updates }
}
