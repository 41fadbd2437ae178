// What is on each page of a real print. `print.test.ts` measures the bands of a long chart.

import { execFileSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { render } from '../../src/render.js'
import { key } from '../keys.js'
import { inBothBrowsers } from './both-browsers.js'
import { figureOf, LAWS } from './figures.js'

const MARGIN = { top: '1cm', right: '1cm', bottom: '1cm', left: '1cm' }
const NAMED = 'heading: Head\ncaption: Foot'
const NOTES = { wide: ['WideNote'], narrow: ['NarrowNote'] }
const SETTINGS = [
  ['its own styles', {}],
  ['style.css under a strict policy', { sheet: true, strict: true }],
] as const

/** The text of each page, as Poppler's `pdftotext` reads it. */
async function print(page, format = 'A4') {
  const input = await page.pdf({ format, margin: MARGIN })
  return execFileSync('pdftotext', ['-raw', '-', '-'], { input, encoding: 'utf8' }).split('\f').slice(0, -1)
}

const pagesWith = (pages, word) => pages.flatMap((text, i) => (text.split(/\s+/).includes(word) ? i : []))

/** The px above a figure on A4 at which it fits, at which a page ends in its drawing, and at which only its heading fits. */
const DROPS = [100, 900, 1000]

/** Prints a figure so far down a new page for each drop. For each, gives how many pages later some words first stand. */
async function turnsTo(words, open, html, setting, drops = DROPS) {
  const css = drops.map((px, i) => `#p${i}{break-before:${i ? 'page' : 'auto'};height:${px}px;margin:0}`).join('')
  const pages = await print(
    await open(drops.map((_, i) => `<p id="p${i}">Top</p>${html}`).join(''), { ...setting, css }),
  )
  return pagesWith(pages, 'Top').map((top) => words.map((word) => pagesWith(pages.slice(top), word)[0]).join())
}

const SIZES = Array.from({ length: 100 }, (_, i) => String(400 - i))
function chart(count) {
  const rows = SIZES.slice(0, count).map((size, i) => `${key(i + 1)} = ${size}`)
  return render(['layout: upset', NAMED, 'table: none', ...rows].join('\n')).html
}

inBothBrowsers((open, browser) => {
  describe.each(SETTINGS)('with %s', (_, setting) => {
    test.each([
      ['A4', 'WideNote'],
      ['A6', 'NarrowNote'],
    ])('%s paper has one drawing, with its note', async (format, note) => {
      const pages = await print(await open(figureOf(LAWS, NOTES).html, setting), format)
      expect(pages.map((text) => text.match(/\w+Note|5,300/g).sort())).toEqual([['5,300', note]])
    })

    test.each([
      ['one drawing', render(`${NAMED}\nA = "In"\nB\nA & B`).html],
      ['two drawings and a note', figureOf(`${NAMED}\n${LAWS} "In"`, NOTES).html],
      ['panels', render(`${NAMED}\n---\nA = "In"\n---\nB = "b"`).html],
    ])('a figure with %s stays on one page with its heading and caption', async (_, html) => {
      expect(await turnsTo(['Head', 'In', 'Foot'], open, html, setting)).toEqual(['0,0,0', '1,1,1', '1,1,1'])
    })

    test('of more panels than a page holds, each stays whole with its heading and caption', async () => {
      const letters = [...'ABCDE']
      const panels = letters.map((i) => `heading: Head${i}\ncaption: Foot${i}\n${LAWS} "In${i}"`)
      const pages = await print(await open(render(panels.join('\n---\n')).html, setting))
      const places = letters.map((i) => ['Head', 'In', 'Foot'].flatMap((word) => pagesWith(pages, word + i)))
      expect(places).toEqual(places.map(([page]) => [page, page, page]))
      expect([places[0][0], places.at(-1)[0] > 0]).toEqual([0, true])
    })
  })

  // Firefox has no `if()`, and so needs the style sheet.
  const banded = [...SETTINGS.slice(browser === 'Firefox' ? 1 : 0), ['its own styles and style.css', { sheet: true }]]
  describe.each(banded)('with %s, a long chart', (_, setting) => {
    test('has each row on one page, under the names of the sets', async () => {
      const pages = await print(await open(chart(100), setting))
      expect(pages.length).toBeGreaterThan(2)
      expect(SIZES.filter((size) => pagesWith(pages, size).length !== 1)).toEqual([])
      expect(pages.filter((text) => ![...'ABCDEFG'].every((name) => pagesWith([text], name).length))).toEqual([])
      expect([pagesWith(pages, 'Head'), pagesWith(pages, SIZES[0])]).toEqual([[0], [0]])
    })

    test('has its heading on the page of its first row', async () => {
      expect(await turnsTo(['Head', SIZES[0]], open, chart(34), setting, [600, 1000])).toEqual(['0,0', '1,1'])
    })
  })

  test.each(banded.filter(([, { strict }]) => !strict))(
    'with %s, a long chart has its caption on the page of its last row',
    async (_, setting) => {
      const turns = await turnsTo([SIZES[33], 'Foot'], open, chart(34), setting, [40, 60, 80, 100, 120, 140, 160])
      expect(new Set(turns)).toEqual(new Set(['0,0', '1,1']))
    },
  )

  test('with no style sheet, a long chart loses no row', async () => {
    const pages = await print(await open(chart(100)))
    expect(SIZES.filter((size) => !pagesWith(pages, size).length)).toEqual([])
  })
})
