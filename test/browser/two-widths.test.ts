import { describe, expect, test } from 'vitest'
import { LEAST_TEXT, PHONE_COLUMN } from '../../src/labels/widths.js'
import { inBothBrowsers, type Setting } from './both-browsers.js'
import { ACCOUNTS, figureOf, LAWS, withoutStyles } from './figures.js'
import { atWidths } from './shown.js'

const DESKTOP = 720
/** Where `style.css` changes over. */
const SHEET_AT = 540
const laws = figureOf(LAWS)
const accounts = figureOf(ACCOUNTS)

const steps = (from, to, step) => Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, i) => from + i * step)
/** Browsers measure in 60ths or 64ths of a px. */
const round = (at) => [
  ...steps(200, 900, 12.3),
  PHONE_COLUMN,
  ...[1, 0.5, 0.1, 0.02, 0, -0.02, -1].map((by) => at - by),
]

/** The columns that show anything but the one right drawing, as large as it fits, with no space left blank. */
const faultsIn = (seen, { at, wideWidth, narrowWidth }) =>
  seen.filter(({ column, kinds, drawings, blank, overflow }) => {
    const [kind, width] = column < at ? ['narrow', narrowWidth] : ['wide', wideWidth]
    return kinds !== kind || Math.abs(drawings[0].width - Math.min(column, width)) > 0.1 || blank > 1 || overflow > 0
  })

const PREFLIGHT = `*{box-sizing:border-box;margin:0;padding:0;border:0 solid}html{line-height:1.5}
  img,svg,video{display:block;vertical-align:middle}img,video{max-width:100%;height:auto}`

const SETTINGS: [string, Setting][] = [
  ['a plain page', {}],
  ['a page with style.css', { sheet: true }],
  ['a page that runs right to left', { dir: 'rtl' }],
  ['a page that shrinks its images', { css: 'svg{max-width:100%;height:auto}' }],
  ["a page with Tailwind's preflight", { css: PREFLIGHT }],
]

/** Most of these are as wide as what they hold, which in turn takes its width from them. */
const PARENTS = {
  'a table cell': '<table style="border-spacing:0"><tr><td style="padding:0">@</table>',
  'a cell of a fixed table':
    '<table style="border-spacing:0;table-layout:fixed;width:100%"><tr><td style="padding:0">@</table>',
  'a table that scrolls':
    '<table style="border-spacing:0;display:block;overflow:auto"><tr><td style="padding:0">@</table>',
  'a flex row': '<div style="display:flex">@</div>',
  'a flex item': '<div style="display:flex"><div>@</div></div>',
  'a flex item that grows': '<div style="display:flex"><div style="flex:1">@</div></div>',
  'a centred flex column': '<div style="display:flex;flex-direction:column;align-items:center">@</div>',
  'a grid': '<div style="display:grid">@</div>',
  'a grid item': '<div style="display:grid;grid-template-columns:1fr"><div>@</div></div>',
  'a centred grid item': '<div style="display:grid;place-items:center"><div>@</div></div>',
  'a float': '<div style="float:right">@</div>',
  'an inline block': '<div style="display:inline-block">@</div>',
}

inBothBrowsers((open) => {
  test.each(SETTINGS)('on %s, every column shows one drawing', async (_, setting) => {
    for (const figure of [laws, accounts]) {
      const seen = await atWidths(await open(figure.html, setting), round(figure.at))
      expect(faultsIn(seen, figure)).toEqual([])
      expect(seen.filter(({ column, drawings }) => column >= PHONE_COLUMN && drawings[0].text < LEAST_TEXT)).toEqual([])
    }
  })

  test.each([
    ['its own styles', {}],
    ['style.css under a strict policy', { sheet: true, strict: true }],
  ])("with %s, a site's margins between blocks do not part a drawing from its heading", async (_, setting) => {
    const { html } = figureOf(`heading: Laws\n${LAWS}`)
    const seen = await atWidths(await open(html, setting), [PHONE_COLUMN, DESKTOP])
    const spaced = await open(html, { ...setting, css: 'figure * + *{margin-top:1rem}' })
    expect(await atWidths(spaced, [PHONE_COLUMN, DESKTOP])).toEqual(seen)
  })

  test.each([0.9, 1.1, 1.25, 2.625])(
    'zoomed by %d, one drawing shows whole on either side of the change',
    async (zoom) => {
      for (const { html, at, narrowWidth } of [laws, accounts]) {
        const seen = await atWidths(await open(html, { css: `main{zoom:${zoom}}` }), steps(at - 1, at + 1, 0.25))
        expect([seen[0].kinds, seen.at(-1).kinds]).toEqual(['narrow', 'wide'])
        const isWhole = ({ column, kinds, drawings }) =>
          drawings.length === 1 && Math.abs(drawings[0].width / zoom - (kinds === 'wide' ? column : narrowWidth)) < 0.1
        expect(seen.filter((one) => !isWhole(one))).toEqual([])
      }
    },
  )

  test.each(Object.entries(PARENTS))('in %s, it is as in a plain block', async (_, parent) => {
    const page = await open(parent.split('@').join(laws.html))
    expect(faultsIn(await atWidths(page, round(laws.at)), laws)).toEqual([])
  })

  test.each([
    ['table', `<table style="border-spacing:0"><tr>${'<td style="padding:0">@'.repeat(2)}</table>`],
    ['flex row', '<div style="display:flex">@@</div>'],
    ['grid', '<div style="display:grid;grid-template-columns:1fr 1fr">@@</div>'],
  ])('two figures side by side in a %s each go by their own half', async (_, parent) => {
    const page = await open(parent.split('@').join(laws.html))
    const seen = await atWidths(page, [DESKTOP, 2 * DESKTOP])
    expect(seen.map(({ kinds, overflow }) => [kinds, overflow])).toEqual([
      ['narrow,narrow', 0],
      ['wide,wide', 0],
    ])
    expect(seen[0].drawings.map(({ width }) => width)).toEqual([DESKTOP / 2, DESKTOP / 2])
  })

  test.each([
    ['a hidden tab', '<div id="parent" hidden>@</div>'],
    ['a closed <details>', '<details id="parent"><summary>More</summary>@</details>'],
  ])('%s shows neither drawing, and the right one when it is opened', async (_, parent) => {
    const page = await open(parent.split('@').join(laws.html))
    const toggle = () => page.$eval('#parent', (node) => node.toggleAttribute(node.matches('div') ? 'hidden' : 'open'))
    for (const column of [PHONE_COLUMN, DESKTOP, PHONE_COLUMN]) {
      expect(await atWidths(page, [column])).toMatchObject([{ kinds: '' }])
      await toggle()
      expect(faultsIn(await atWidths(page, [column]), laws)).toEqual([])
      await toggle()
    }
  })

  describe.each([
    ['under a strict policy', laws.html, true],
    ['with its styles taken out', withoutStyles(laws.html), false],
  ])('%s', (_, html, strict) => {
    test.each([
      ['no rule for images', ''],
      ['images that shrink', 'svg{max-width:100%;height:auto}'],
      ["Tailwind's preflight", PREFLIGHT],
    ])('and %s, the wide drawing shows alone', async (_, css) => {
      const seen = await atWidths(await open(html, { strict, css }), [PHONE_COLUMN, laws.wideWidth, DESKTOP])
      // An inline image stands on the baseline, some px above the foot of its line.
      expect(seen.filter(({ kinds, blank }) => kinds !== 'wide' || blank > 5)).toEqual([])
    })

    test('style.css changes over at a width of its own', async () => {
      const seen = await atWidths(await open(html, { strict, sheet: true }), round(SHEET_AT))
      expect(faultsIn(seen, { ...laws, at: SHEET_AT, narrowWidth: 400 })).toEqual([])
    })

    test.each(Object.entries(PARENTS))('style.css changes over in %s', async (_, parent) => {
      const page = await open(parent.replaceAll('style=', 'data-style=').split('@').join(html), { strict, sheet: true })
      await page.$$eval('[data-style]', (all) => {
        for (const node of all) node.style.cssText = node.dataset.style
      })
      const seen = await atWidths(page, [PHONE_COLUMN, DESKTOP])
      expect(faultsIn(seen, { ...laws, at: SHEET_AT, narrowWidth: 400 })).toEqual([])
    })
  })
})
