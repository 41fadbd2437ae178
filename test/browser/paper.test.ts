// What is on each page of a real print. `print.test.ts` measures the bands of a long chart.
import { execFileSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { render } from '../../src/render.js'
import { inBothBrowsers } from './both-browsers.js'
import { figureOf, LAWS } from './figures.js'

const MARGIN = { top: '1cm', right: '1cm', bottom: '1cm', left: '1cm' }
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

const pagesWith = (pages, word) => pages.flatMap((text, i) => (text.includes(word) ? i : []))

/** The px above a figure, from where it fits on A4 to where only its heading does. */
const DROPS = Array.from({ length: 14 }, (_, i) => 630 + 30 * i)
const DROPPED = DROPS.map((px, i) => `#s${i}{break-before:page}#s${i} > p{height:${px}px;margin:0}`).join('')
/** A figure after each drop. Each is given a letter that tells it from the others. */
const dropped = (htmlOf: (letter: string) => string) =>
  DROPS.map((_, i) => `<section id="s${i}"><p>Top${letterOf(i)}</p>${htmlOf(letterOf(i))}</section>`).join('')
const letterOf = (i) => String.fromCharCode(65 + i)

const key = (mask) => [...'ABCDEFG'].filter((_, i) => (mask >> i) & 1).join(' & ')
const SIZES = Array.from({ length: 100 }, (_, i) => 301 + i)
const CHART = ['layout: upset', 'heading: Head', 'caption: Foot', 'table: none', ...SIZES.map((size, i) => `${key(i + 1)} = ${size}`)]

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
      ['one drawing', (i) => render(`heading: Head${i}\ncaption: Foot${i}\nA = "In${i}"\nB\nA & B`).html],
      ['two drawings and a note', (i) => figureOf(`heading: Head${i}\ncaption: Foot${i}\n${LAWS} "In${i}"`, NOTES).html],
      ['panels', (i) => render(`heading: Head${i}\ncaption: Foot${i}\n---\nA = "In${i}"\n---\nB = "b"`).html],
    ])('a figure with %s stays on one page with its heading and caption', async (_, htmlOf) => {
      const pages = await print(await open(dropped(htmlOf), { ...setting, css: DROPPED }))
      const turns = DROPS.map((_, i) => {
        const [top, ...parts] = ['Top', 'Head', 'In', 'Foot'].map((word) => pagesWith(pages, word + letterOf(i))[0])
        return parts.map((page) => page - top).join()
      })
      expect(new Set(turns)).toEqual(new Set(['0,0,0', '1,1,1']))
    })

    test('of more panels than a page holds, each stays whole with its heading and caption', async () => {
      const letters = [...'ABCDEFG']
      const panels = letters.map((i) => `heading: Head${i}\ncaption: Foot${i}\n${LAWS} "In${i}"`)
      const pages = await print(await open(render(panels.join('\n---\n')).html, setting))
      const places = letters.map((i) => ['Head', 'In', 'Foot'].flatMap((word) => pagesWith(pages, word + i)))
      expect(places).toEqual(places.map(([page]) => [page, page, page]))
      expect([places[0][0], places.at(-1)[0] > 1]).toEqual([0, true])
    })
  })

  // Firefox has no `if()`, and needs the style sheet.
  test.each([...SETTINGS.slice(browser === 'Firefox' ? 1 : 0), ['its own styles and style.css', { sheet: true }]])(
    'with %s, a long chart has each row on one page, under the names of the sets',
    async (_, setting) => {
      const pages = await print(await open(render(CHART.join('\n')).html, setting))
      console.log(browser, _, pages.map(p=>p.replace(/\s+/g,' ')))
      expect(pages.length).toBeGreaterThan(2)
      expect(SIZES.filter((size) => pagesWith(pages, String(size)).length !== 1)).toEqual([])
      expect(pages.filter((text) => ![...'ABCDEFG'].every((name) => text.includes(name)))).toEqual([])
      expect([pagesWith(pages, 'Head'), pagesWith(pages, '400')]).toEqual([[0], [0]])
      expect(pagesWith(pages, 'Foot')).toEqual(pagesWith(pages, '301'))
    },
  )

  test('with no style sheet, a long chart loses no row', async () => {
    const pages = await print(await open(render(CHART.join('\n')).html))
    console.log(browser, pages.map(p=>p.replace(/\s+/g,' ')))
    expect(SIZES.filter((size) => !pagesWith(pages, String(size)).length)).toEqual([])
  })
})
