import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { render } from '../../src/render.js'
import { key } from '../keys.js'
import { launchChromium } from './chromium.js'

const SHEET = `<style>${readFileSync(new URL('../../style.css', import.meta.url), 'utf8')}</style>`
const SOURCE = ['layout: upset', ...Array.from({ length: 100 }, (_, i) => `${key(i + 1)} = ${i + 1}`)].join('\n')
const { html } = render(SOURCE)
const WIDTH = Number(html.match(/ width="(\d+)"/)[1])
/** As a browser reads it that has no `if()`. */
const withoutIf = html.replaceAll(':if(', ':unknown(')
const withoutStyles = html.replace(/ style="[^"]*"/g, '')

let browser: Awaited<ReturnType<typeof launchChromium>>
beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(() => browser?.close())

async function pageWith(body, media) {
  const page = await browser.newPage({ viewport: { width: 720, height: 800 } })
  await page.emulateMedia({ media })
  await page.setContent(`<!doctype html><body style="margin:0">${body}`)
  return page
}

/** Of each `<svg>` that takes any room, whether it has the chart's marks. */
const shownIn = (page) =>
  page.$$eval('svg', (all) =>
    all
      .filter((svg) => svg.getBoundingClientRect().height > 0)
      .map((svg) => svg.querySelector('[data-euler-dot]') !== null),
  )

describe.each([
  ['inline styles', html],
  ['the style sheet and no if()', SHEET + withoutIf],
  ['the style sheet alone', SHEET + withoutStyles],
])('with %s', (_, body) => {
  test('the screen has one chart, which a screen reader meets once', async () => {
    const page = await pageWith(body, 'screen')
    expect(await shownIn(page)).toEqual([true])
    expect(await page.getByRole('img').count()).toBe(1)
    await page.close()
  })

  test('print breaks between rows, and keeps the heading with the first of them', async () => {
    // Columns are broken as pages are, and can be measured. The first has room for the heading alone.
    const columns = `height:900px;width:${WIDTH}px;column-count:1;column-gap:${500 - WIDTH}px;column-fill:auto`
    const page = await pageWith(`<div style="${columns}"><div style="height:720px"></div>${body}</div>`, 'print')
    expect(new Set(await shownIn(page))).toEqual(new Set([false]))
    const boxes = await page.$$eval('.euler-print svg', (all) => all.map((svg) => svg.getBoundingClientRect().toJSON()))
    const pages = boxes.map(({ left }) => Math.floor(left / 500))
    expect([pages[0], pages[1], pages.at(-1)]).toEqual([1, 1, 3])
    for (const { top, bottom, width } of boxes) expect([top >= 0, bottom <= 900, width]).toEqual([true, true, WIDTH])
    await page.close()
  })
})

test.each([
  ['no if()', `<style>svg{display:block}</style>${withoutIf}`],
  ['no styles', withoutStyles],
])('with %s and no style sheet, the one chart shows on screen and in print', async (_, body) => {
  for (const media of ['screen', 'print']) {
    const page = await pageWith(body, media)
    expect(await shownIn(page)).toEqual([true])
    await page.close()
  }
})

test.each([
  ['inline styles', ''],
  ['the style sheet too', SHEET],
  ["a site's margins between blocks", '<style>figure * + * { margin-top: 1rem }</style>'],
])('with %s, the bands look as the chart does, with no seam', async (_, sheet) => {
  const named = render(`heading: Above\ncaption: Below\n${SOURCE}`).html
  const shots = []
  for (const media of ['screen', 'print']) {
    const page = await pageWith(`${sheet}<div style="width:${WIDTH}px;height:3000px">${named}After</div>`, media)
    shots.push(await page.screenshot({ fullPage: true }))
    await page.close()
  }
  expect(shots[1].equals(shots[0])).toBe(true)
})
