import { existsSync, readFileSync, statSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import type { Browser, Page } from 'playwright-core'

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
}

export const builtFile = (folder: string, path: string) =>
  [path, `${path}.html`, `${path}/index.html`]
    .map((name) => join(folder, name))
    .find((file) => existsSync(file) && statSync(file).isFile())

/** Serves a built site on a free loopback port, opens one of its pages, and gives the errors that the page logged. */
export async function visit(
  browser: Browser,
  folder: string,
  path: string,
  javaScriptEnabled: boolean,
  look: (page: Page) => Promise<void>,
) {
  const server = createServer(({ url }, response) => {
    const file = builtFile(folder, decodeURIComponent(url!.split('?')[0]))
    if (!file) response.writeHead(url === '/favicon.ico' ? 204 : 404).end()
    else
      response
        .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
        .end(readFileSync(file))
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  const context = await browser.newContext({ javaScriptEnabled, colorScheme: 'light', reducedMotion: 'reduce' })
  context.setDefaultTimeout(120_000)
  try {
    const page = await context.newPage()
    const errors: string[] = []
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => {
      if (message.type() === 'error' || /hydrat/i.test(message.text()))
        errors.push(`${message.text()} (${message.location().url})`)
    })
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`)
    await look(page)
    return errors
  } finally {
    await context.close()
    server.closeAllConnections()
    server.close()
  }
}

/** Runs in the page: whether it is dark, and the least WCAG contrast between it and any text of a figure. */
export function readability() {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!
  const luminance = (layers: string[]) => {
    for (const colour of ['white', ...layers]) {
      canvas.fillStyle = colour
      canvas.fillRect(0, 0, 1, 1)
    }
    const channels = [...canvas.getImageData(0, 0, 1, 1).data].map((value) => value / 255)
    const [r, g, b] = channels.map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4))
    return 0.2126 * r + 0.7152 * g + 0.0722 * b
  }
  const behind = (element: Element | null): string[] =>
    element ? [...behind(element.parentElement), getComputedStyle(element).backgroundColor] : []

  // Text of a fixed colour lies on an opaque fill, not on the page. The browser tests hold it against that fill.
  const texts = [...document.querySelectorAll('figure.euler text:not([fill^="#"]), figure.euler figcaption')]
  const contrasts = texts.map((text) => {
    const { fill, color } = getComputedStyle(text)
    const pair = [luminance(behind(text)), luminance([...behind(text), text instanceof SVGElement ? fill : color])]
    return (Math.max(...pair) + 0.05) / (Math.min(...pair) + 0.05)
  })
  return { dark: luminance(behind(texts[0])) < 0.2, contrast: Math.min(...contrasts) }
}
