import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { render } from '../../src/render.js'
import { launchChromium } from './chromium.js'
import { contrasts } from './inspect.js'

const PAGES = {
  light: 'background:#fff;color:#1c1e21',
  dark: 'background:#1b1b1d;color:#e3e3e3;color-scheme:dark',
}
const STRICT = `<meta http-equiv="Content-Security-Policy" content="style-src 'none'">`

let browser: Awaited<ReturnType<typeof launchChromium>>
let page: Awaited<ReturnType<typeof browser.newPage>>
beforeAll(async () => {
  browser = await launchChromium()
  page = await browser.newPage()
})
afterAll(() => browser?.close())

const show = (markup, style = PAGES.light) => page.setContent(`<!doctype html><body style="${style}">${markup}`)

/** A block with one drawing, in which every zone of some sets has a text. */
function vennOf(names, ...more) {
  const sets = [...names]
  const zones = Array.from({ length: 2 ** sets.length - 1 }, (_, i) => sets.filter((_, k) => ((i + 1) >> k) & 1))
  return [
    ...zones.map((zone, i) => `${zone.join(' & ')} = ${i + 1}`),
    'proportional: false',
    'narrow: false',
    ...more,
  ].join('\n')
}

/** The computed colour of each of some elements, in sRGB. */
const computed = (where, selector, property) =>
  where.$$eval(
    selector,
    (nodes, name) =>
      nodes.map((node) => {
        const canvas = new OffscreenCanvas(1, 1).getContext('2d')
        canvas.fillStyle = getComputedStyle(node)[name]
        canvas.fillRect(0, 0, 1, 1)
        return [...canvas.getImageData(0, 0, 1, 1).data]
      }),
    property,
  )

/** For each zone with a text, how many sets it is in, and the OKLCH chroma and hue that its fills come to. */
const zoneColors = () =>
  page.$$eval('[data-euler-zone]', (texts) =>
    texts.map((text) => {
      const zone = text.dataset.eulerZone
      const leader = [...document.querySelectorAll('[data-euler-leader]')].find(
        (one) => one.dataset.eulerLeader === zone,
      )
      const box = text.getBBox()
      const point = leader?.getPointAtLength(0) ?? new DOMPoint(box.x + box.width / 2, box.y + box.height / 2)
      let color = getComputedStyle(document.body).backgroundColor
      for (const shape of document.querySelectorAll('[data-euler-overlaps] path, [data-euler-set]')) {
        const { fill, fillOpacity } = getComputedStyle(shape)
        if (shape.isPointInFill(point)) color = `color-mix(in srgb, ${fill} ${100 * fillOpacity}%, ${color})`
      }
      text.style.color = `oklch(from ${color} l c h)`
      const [, chroma, hue] = getComputedStyle(text).color.slice(6, -1).split(' ').map(Number)
      return { depth: JSON.parse(zone).length, chroma, hue }
    }),
  )

describe.each(Object.entries(PAGES))('on a %s page', (_, style) => {
  test.each(['AB', 'ABC', 'ABCD', 'ABCDE'])('the overlaps of %s get richer with depth', async (names) => {
    await show(render(vennOf(names)).html, style)
    const zones = await zoneColors()
    const byDepth = [...names].map((_, i) => zones.filter(({ depth }) => depth === i + 1).map(({ chroma }) => chroma))
    const means = byDepth.map((all) => all.reduce((a, b) => a + b) / all.length)
    for (let i = 1; i < means.length; i++) expect(means[i]).toBeGreaterThan(means[i - 1])
    expect(Math.min(...byDepth.slice(1).flat())).toBeGreaterThan(Math.max(...byDepth[0]))
  })

  test.each([
    'look: color',
    'look: heat',
    'look: print\nhighlight: A',
    'colors: yellow, lime, cyan, gold',
    'colors: white, ivory, snow, yellow',
    'colors: black, navy, maroon, blue',
    'colors: #0a0, #0aa, #990, teal',
  ])('with %j, text keeps 4.5:1 contrast at every depth', async (line) => {
    await show(['AB', 'ABC', 'ABCD'].map((names) => render(vennOf(names, line)).html).join(''), style)
    const all = await page.evaluate(`[...document.querySelectorAll('figure')].map(${contrasts})`)
    expect(Math.min(...all.map(({ text }) => text))).toBeGreaterThanOrEqual(4.5)
  })
})

test('an overlap follows the custom properties', async () => {
  const { html } = render(vennOf('AB'))
  const overlap = async (properties) => {
    await show(html, `${PAGES.light};${properties}`)
    return (await zoneColors()).find(({ depth }) => depth === 2)
  }
  const green = await overlap('--euler-color-1:oklch(.6 .12 110);--euler-color-2:oklch(.6 .12 180)')
  // The sets' own fills lie over the mix, and pull it a little. It is still nearer to the hue between than to either.
  const [first, between, second] = [110, 145, 180].map((hue) => Math.abs(green.hue - hue))
  expect(between).toBeLessThan(Math.min(first, second))
  expect((await overlap('--euler-color-1:#555;--euler-color-2:#999')).chroma).toBeLessThan(0.002)
  expect((await overlap('--euler-fill-opacity:0')).chroma).toBeLessThan(0.002)
})

const expectAlike = (some, others) => {
  expect(some.length).toBeGreaterThan(0)
  expect(some).toHaveLength(others.length)
  const gaps = some.flatMap((color, i) => color.map((value, k) => Math.abs(value - others[i][k])))
  expect(Math.max(...gaps)).toBeLessThanOrEqual(2)
}

test.each([
  'teal',
  'lab(50 60 -40)',
  'lch(60 130 140)',
  'oklch(0.7 0.35 150)',
  'hwb(200 10% 20%)',
  'color(display-p3 0.3 0.6 0.2)',
  'color(rec2020 0.5 0.3 0.6)',
  'color(xyz 0.3 0.2 0.1)',
  'color-mix(in hsl, red, lime)',
  'color-mix(in oklch longer hue, red 30%, blue)',
  'color-mix(in srgb, currentColor, gold)',
  'hsl(from teal calc(h + 30) s l)',
  'light-dark(navy, gold)',
  'var(--unset)',
  'var(--unset, var(--other, crimson))',
  'color-mix(in lab, var(--unset), gold)',
  'hsl(var(--unset))',
])('%s and its overlaps are the same in the page and in the file', async (color) => {
  const { html, svg } = render(vennOf('ABC', `colors: B = ${color}, A - B - C = ${color}`))
  const colorsIn = async (markup) => {
    await show(markup)
    const fills = await computed(page, '[data-euler-overlaps] path, [data-euler-color]', 'fill')
    return [...(await computed(page, '[data-euler-set]', 'stroke')), ...fills]
  }
  expectAlike(await colorsIn(html), await colorsIn(svg))
})

test.each([
  ['var(--brand)', '', [240, 99, 1]],
  ['var(--brand)', '--euler-color-2:rgb(1,2,3)', [1, 2, 3]],
  ['var(--brand)', '--brand:rgb(4,5,6)', [4, 5, 6]],
  ['rgb(var(--brand))', '', [240, 99, 1]],
  ['rgb(var(--brand))', '--brand:7 8 9', [7, 8, 9]],
])('%s on a page with "%s" is %j', async (color, properties, rgb) => {
  await show(render(vennOf('AB', `colors: A = red, B = ${color}`)).html, properties)
  expect(await computed(page, '[data-euler-set="B"]', 'stroke')).toEqual([[...rgb, 255]])
})

test('under a strict policy, overlaps and unset properties have the same colours', async () => {
  const { html } = render(vennOf('ABCD', 'colors: B = var(--unset)'))
  const strict = await browser.newPage()
  await strict.setContent(`<!doctype html>${STRICT}${html}`)
  await show(html)
  const selector = '[data-euler-overlaps] path, [data-euler-set]'
  expectAlike(await computed(strict, selector, 'fill'), await computed(page, selector, 'fill'))
  await strict.close()
})
