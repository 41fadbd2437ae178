import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Page } from 'playwright-core'
import { afterAll, beforeAll, describe } from 'vitest'
import { launchChromium } from './chromium.js'
import { launchFirefox } from './firefox.js'

const STYLE_SHEET = readFileSync(new URL('../../style.css', import.meta.url), 'utf8')
const LAUNCHERS = { Chromium: launchChromium, Firefox: launchFirefox }

export interface Setting {
  /** The site's own rules. They come in a file, which a strict policy allows. */
  css?: string
  /** Whether the page links to the package's `style.css`. */
  sheet?: boolean
  /** Whether a content security policy forbids scripts and style attributes. */
  strict?: boolean
  dir?: 'ltr' | 'rtl'
}

/**
 * Declares the same tests for each browser. `open` serves a page on a free loopback port, and gives the one tab that shows
 * it. That is Playwright's or Puppeteer's, so the tests keep to the methods that they share.
 */
export function inBothBrowsers(
  declare: (open: (body: string, setting?: Setting) => Promise<Page>, name: string) => void,
) {
  describe.each(Object.entries(LAUNCHERS))('in %s', (name, launch) => {
    let browser: Awaited<ReturnType<typeof launch>>
    let page: Awaited<ReturnType<typeof browser.newPage>>
    let files: Record<string, string> = {}
    let policy = {}
    const server = createServer(({ url }, response) => {
      const type = url!.endsWith('.css') ? 'text/css' : 'text/html; charset=utf-8'
      const headers = { 'content-type': type, 'cache-control': 'no-store', ...policy }
      response.writeHead(url! in files ? 200 : 404, headers).end(files[url!])
    })

    beforeAll(async () => {
      await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
      browser = await launch()
      page = await browser.newPage()
    })
    afterAll(async () => {
      await browser?.close()
      server.closeAllConnections()
      server.close()
    })

    declare(async (body, { css = '', sheet, strict, dir = 'ltr' } = {}) => {
      const links = ['/site.css', ...(sheet ? ['/style.css'] : [])].map(
        (url) => `<link rel="stylesheet" href="${url}">`,
      )
      files = {
        '/': `<!doctype html><html lang="en" dir="${dir}"><title>Test</title>${links.join('')}<main>${body}</main>`,
        '/site.css': `body{margin:0;font-family:'Liberation Sans'}${css}`,
        '/style.css': STYLE_SHEET,
      }
      policy = strict ? { 'content-security-policy': "default-src 'none'; style-src 'self'" } : {}
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
      return page as Page
    }, name)
  })
}
