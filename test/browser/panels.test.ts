import { describe, expect, test } from 'vitest'
import { LEAST_TEXT, PHONE_COLUMN } from '../../src/labels/widths.js'
import { render } from '../../src/render.js'
import { inBothBrowsers } from './both-browsers.js'
import { figureOf, LAWS, PANELS } from './figures.js'
import { atWidths } from './shown.js'

const COLUMNS = [PHONE_COLUMN, ...Array.from({ length: 190 }, (_, i) => 200 + 10.37 * i)]
const small = (count) =>
  render(Array.from({ length: count }, (_, i) => `A = ${40 + 9 * i}\nB = 30\nA & B = 10`).join('\n---\n')).html
const large = figureOf(PANELS)

const spreadOf = (values) => Math.max(...values) - Math.min(...values)
const rowsOf = (drawings) => [...new Set(drawings.map(({ y }) => y))].map((y) => drawings.filter((one) => one.y === y))

/** What is wrong with the panels in a column that starts at the page's left edge. */
function faultsOf({ column, drawings, overflow }, count) {
  const rows = rowsOf(drawings)
  const offCentre = (row) =>
    Math.abs(Math.min(...row.map(({ x }) => x)) + Math.max(...row.map(({ x, width }) => x + width)) - column)
  const faults = {
    'not one drawing each': drawings.length !== count,
    'of both kinds': new Set(drawings.map(({ kind }) => kind)).size > 1,
    'on two scales':
      spreadOf(drawings.map(({ width }) => width)) > 0.02 || spreadOf(drawings.map(({ scale }) => scale)) > 0.001,
    'in uneven rows': rows.slice(0, -1).some(({ length }) => length !== rows[0].length),
    'far apart': rows.some((row) => row.length > 1 && Math.abs(row[1].x - row[0].x) - row[0].width > 25),
    'off centre': rows.some((row) => offCentre(row) > 0.2),
    overflowing: overflow > 0,
  }
  return Object.keys(faults).flatMap((fault) => (faults[fault] ? `${fault} at ${column}` : []))
}

inBothBrowsers((open) => {
  describe.each([
    ['a plain page', {}],
    ['a page that runs right to left', { css: 'main{direction:rtl}' }],
    ['a page with style.css', { sheet: true }],
    ['a flex item', { css: 'main{display:flex;justify-content:center}' }],
    ['a table cell', { css: '.euler{display:table;margin-inline:auto!important}' }],
  ])('in %s', (_, setting) => {
    test.each([2, 3, 5])('%d panels stand in centred rows on one scale, in any column', async (count) => {
      const seen = await atWidths(await open(small(count), setting), COLUMNS)
      expect(seen.flatMap((one) => faultsOf(one, count))).toEqual([])
      const rowCounts = new Set(seen.map(({ drawings }) => rowsOf(drawings).length))
      expect([...rowCounts]).toEqual(expect.arrayContaining([1, 2, count]))
    })

    test('panels change to their narrow drawings together, and only where the column is narrow', async () => {
      const seen = await atWidths(await open(large.html, setting), [...COLUMNS, large.at - 0.02, large.at])
      expect(seen.flatMap((one) => faultsOf(one, 3))).toEqual([])
      expect(seen.filter(({ column, drawings }) => (drawings[0].kind === 'narrow') !== column < large.at)).toEqual([])
    })
  })

  test.each([
    ['small', small(5)],
    ['small and have small text', render('font-size: 11\nA = 4\nB = 3\nA & B = 1\n---\nA = 5\nB = 3\nA & B = 1').html],
    ['large', large.html],
    ['large and unlike', figureOf([`${LAWS} "both"`, LAWS.replace('12400', '9000')].join('\n---\n')).html],
  ])("from a phone's column up, panels that are %s are legible", async (_, html) => {
    const seen = await atWidths(
      await open(html),
      COLUMNS.filter((column) => column >= PHONE_COLUMN),
    )
    const texts = seen.map(({ column, drawings }) => [column, Math.min(...drawings.map(({ text }) => text))])
    expect(texts.filter(([, size]) => size < LEAST_TEXT)).toEqual([])
  })

  test.each([1, 1.1])('zoomed by %d, a wider column never has more rows, however it is rounded', async (zoom) => {
    const columns = Array.from({ length: 600 }, (_, i) => 600 + 1.613 * i)
    const seen = await atWidths(await open(small(7), { css: `main{zoom:${zoom}}` }), columns, (main) => ({
      rows: new Set([...main.querySelectorAll('.euler-panel')].map(({ offsetTop }) => offsetTop)).size,
    }))
    expect(seen.filter(({ rows }, i) => rows > seen[i - 1]?.rows)).toEqual([])
    expect(seen.at(-1).rows).toBe(1)
  })

  test('with style.css under a strict policy, panels stand one to a row, and change together', async () => {
    const seen = await atWidths(await open(large.html, { sheet: true, strict: true }), [PHONE_COLUMN, 720])
    expect(seen.flatMap((one) => faultsOf(one, 3))).toEqual([])
    expect(seen.map(({ drawings }) => drawings[0].width)).toEqual([PHONE_COLUMN, large.wideWidth])
    expect(seen.map(({ kinds }) => kinds)).toEqual(['narrow,narrow,narrow', 'wide,wide,wide'])
  })
})
