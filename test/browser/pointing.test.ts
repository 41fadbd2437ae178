import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { render } from '../../src/render.js'
import { launchChromium } from './chromium.js'

const SHEET = readFileSync(new URL('../../style.css', import.meta.url), 'utf8')

let browser: Awaited<ReturnType<typeof launchChromium>>
beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(() => browser?.close())

/** A page with the style sheet, under a policy that forbids style attributes. */
async function pageWith(source, width = 720) {
  const page = await browser.newPage({ viewport: { width, height: 800 }, reducedMotion: 'reduce' })
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'nonce-sheet'">`
  await page.setContent(`<!doctype html>${policy}<style nonce="sheet">${SHEET}</style>${render(source).html}`)
  return page
}

const fadedIn = (page) =>
  page.$$eval('[data-euler-label]', (labels) =>
    labels.flatMap((label) => (Number(getComputedStyle(label).opacity) < 1 ? label.dataset.eulerLabel : [])).sort(),
  )

async function pointAt(page, selector) {
  const { x, y, width, height } = await page.locator(selector).first().boundingBox()
  await page.mouse.move(x + width / 2, y + height / 2)
}

test.each(['auto', 'upset'])('with layout: %s, pointing at a name fades every other set', async (layout) => {
  const names = [...'ABCDEFGHI']
  const page = await pageWith([`layout: ${layout}`, ...names.map((name) => `${name} = 5`)].join('\n'))
  expect(await fadedIn(page)).toEqual([])
  for (const name of names) {
    await pointAt(page, `[data-euler-label="${name}"]`)
    expect(await fadedIn(page)).toEqual(names.filter((other) => other !== name))
  }
  await page.close()
})

test('pointing into a nest picks the innermost set there, whichever was written first', async () => {
  const page = await pageWith('Inner < Outer\nInner = "in"\nOuter = "out"')
  await pointAt(page, '[data-euler-zone]:text-is("in")')
  expect(await fadedIn(page)).toEqual(['Outer'])
  await pointAt(page, '[data-euler-zone]:text-is("out")')
  expect(await fadedIn(page)).toEqual(['Inner'])
  await page.close()
})

test('pointing at a set fades the overlaps, which leave it the pointer', async () => {
  const page = await pageWith('A\nB\nA & B = "both"')
  const opacity = () => page.$eval('[data-euler-overlaps]', (node) => getComputedStyle(node).opacity)
  expect(await opacity()).toBe('1')
  await pointAt(page, '[data-euler-zone]:text-is("both")')
  expect([await opacity(), await fadedIn(page)]).toEqual(['0.2', ['A']])
  await page.close()
})

test('a count with a tip takes the pointer, so that the tip shows', async () => {
  const page = await pageWith('A = 9\nB = 8\nC = 7\nD = 6\nA & B = 3')
  await pointAt(page, '[data-euler-zone]:text-is("3")')
  expect(await page.$eval('svg g:hover > title', (title) => title.textContent)).toBe('A and B only')
  await page.close()
})

test('under a strict policy the sheet keeps the table hidden and the drawing within a phone', async () => {
  const page = await pageWith('width: 700\nA = 40\nB = 55\nA & B = 25', 360)
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360)
  expect(await page.locator('.euler-table').boundingBox()).toMatchObject({ width: 1, height: 1 })
  expect(await page.$eval('svg', (svg) => svg.style.length)).toBe(0)
  await page.close()
})
