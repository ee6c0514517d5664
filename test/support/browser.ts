import { execSync } from 'node:child_process'
import { chromium } from 'playwright-core'

export const launchChromium = () =>
  chromium.launch({
    executablePath: execSync('command -v chromium', { encoding: 'utf8' }).trim(),
    args: ['--disable-gpu', '--disable-quic'],
  })

/** Opens a page. `printed` grows with its warnings and errors, and `loads` with each full load. */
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
  await page.goto(url)
  return { page, printed, loads }
}
