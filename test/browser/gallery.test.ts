import axe from 'axe-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { LEAST_TEXT, PHONE_COLUMN } from '../../src/labels/widths.js'
import { render } from '../../src/render.js'
import { gallery } from '../gallery.js'
import { launchChromium } from './chromium.js'
import { contrasts, drawingsIn, smallestText, textFaults } from './inspect.js'

const THEMES = {
  light: 'background:#fff;color:#1c1e21',
  dark: 'background:#1b1b1d;color:#e3e3e3;color-scheme:dark',
}
const COLUMNS = [720, PHONE_COLUMN]
const figures = gallery.map(({ name, source }) => ({ name, ...render(source) }))

let browser: Awaited<ReturnType<typeof launchChromium>>
beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(() => browser?.close())

/** Shows every figure, and gives the page to `use`. */
async function withGallery({ style = THEMES.light, width = 720, dir = 'ltr', ...media }, use) {
  const page = await browser.newPage({ viewport: { width, height: 800 }, ...media })
  const body = `<main><h1>Gallery</h1>${figures.map(({ html }) => html).join('')}</main>`
  await page.setContent(
    `<!doctype html><html lang="en" dir="${dir}"><title>Gallery</title><body style="margin:0;${style}">${body}`,
  )
  await use(page)
  await page.close()
}

/** Runs a function on each drawing that shows, and gives its results by the figure's name. */
async function measure(page, inspect) {
  const results = await page.evaluate(
    `[...document.querySelectorAll('.euler')].map((figure) => (${drawingsIn})(figure).map(${inspect}))`,
  )
  expect(results.map(({ length }) => length)).toEqual(figures.map(({ panels }) => panels.length))
  return figures.flatMap(({ name }, i) => results[i].map((result) => [name, result]))
}

describe.each(COLUMNS)('in a column of %d px', (width) => {
  test.each([
    ['DejaVu Sans', 'ltr'],
    ['Liberation Serif', 'ltr'],
    ['Liberation Sans', 'rtl'],
  ])('in %s, on a page that runs %s, no text collides, is clipped or leaves its zone', (font, dir) =>
    withGallery({ style: `font-family:'${font}'`, dir, width }, async (page) => {
      const isInstalled = await page.evaluate(
        (name) =>
          new FontFace('probe', `local("${name}")`).load().then(
            () => true,
            () => false,
          ),
        font,
      )
      expect(isInstalled, `${font} is installed`).toBe(true)
      expect((await measure(page, textFaults)).filter(([, faults]) => faults.length)).toEqual([])
    }),
  )

  describe.each(Object.entries(THEMES))('on a %s page', (_, style) => {
    test('axe-core finds no violation', () =>
      withGallery({ style, width }, async (page) => {
        await page.evaluate(axe.source)
        const { violations } = await page.evaluate('axe.run()')
        expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([])
      }))

    test('text has 4.5:1 contrast and curves have 3:1', () =>
      withGallery({ style, width }, async (page) => {
        expect((await measure(page, contrasts)).filter(([, { text, curve }]) => !(text >= 4.5 && curve >= 3))).toEqual(
          [],
        )
      }))
  })

  test.each(['light', 'dark'])('with %s forced colours, text and curves keep their contrast', (colorScheme) =>
    withGallery(
      { style: THEMES[colorScheme === 'dark' ? 'light' : 'dark'], forcedColors: 'active', colorScheme, width },
      async (page) => {
        expect((await measure(page, contrasts)).filter(([, { text, curve }]) => !(text >= 4.5 && curve >= 3))).toEqual(
          [],
        )
      },
    ),
  )

  test('nothing overflows, and no text is under 10 px', () =>
    withGallery({ width }, async (page) => {
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width)
      expect((await measure(page, smallestText)).filter(([, size]) => size < LEAST_TEXT)).toEqual([])
    }))

  test('a screen reader gets each image with its name and description', () =>
    withGallery({ width }, async (page) => {
      const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree')
      const described = (kind) =>
        nodes.filter(({ role, name, description }) => role?.value === kind && name?.value && description?.value)
      const linked = figures.filter(({ html }) => /<a .*<\/svg>/.test(html))
      expect(described('image')).toHaveLength(figures.length - linked.length)
      expect(described('group')).toHaveLength(linked.length)
    }))
})

test("a phone's column shows the narrow drawing of each figure that has one, and a desktop's of none", async () => {
  const withTwo = figures.filter(({ html }) => html.includes('data-euler-narrow')).map(({ name }) => name)
  expect(withTwo.length).toBeGreaterThan(3)
  for (const width of COLUMNS)
    await withGallery({ width }, async (page) => {
      const kinds = await measure(page, (svg) => svg.hasAttribute('data-euler-narrow'))
      expect(kinds.flatMap(([name, isNarrow]) => (isNarrow ? name : []))).toEqual(width === PHONE_COLUMN ? withTwo : [])
    })
})

test('custom properties restyle a figure', () =>
  withGallery(
    {
      style:
        '--euler-color-1:rgb(1,2,3);--euler-text:rgb(4,5,6);--euler-highlight:rgb(7,8,9);--euler-stroke-width:4;--euler-fill-opacity:.5;--euler-font:monospace',
    },
    async (page) => {
      const styleOf = (selector, property) =>
        page
          .locator(selector)
          .first()
          .evaluate((node, name) => getComputedStyle(node)[name], property)
      const set = '[data-euler-set="Frontend"]'
      expect(await Promise.all(['stroke', 'strokeWidth', 'fillOpacity'].map((name) => styleOf(set, name)))).toEqual([
        'rgb(1, 2, 3)',
        '4px',
        '0.5',
      ])
      expect(await styleOf('[data-euler-zone]', 'fill')).toBe('rgb(4, 5, 6)')
      expect(await styleOf('[data-euler-zone]', 'fontFamily')).toBe('monospace')
      expect(await styleOf('[data-euler-highlight]', 'fill')).toBe('rgb(7, 8, 9)')
    },
  ))

test('each link in a drawing is one stop for the keyboard, and has its words for a screen reader', async () => {
  const page = await browser.newPage()
  const text = '[A link so long that it has to take *several* lines in its zone](/long)'
  const { html } = render(`markdown: true\n"[Left](/left)"\n"[Left](/left)" & Right = "${text}"\nRight`)
  await page.setContent(`<!doctype html>${html}<a href="/after">After</a>`)
  const stops = []
  for (let i = 0; i < 3; i++) {
    await page.keyboard.press('Tab')
    stops.push(await page.evaluate(() => document.activeElement.getAttribute('href')))
  }
  expect(stops).toEqual(['/left', '/long', '/after'])
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree')
  const links = nodes.filter(({ role, ignored }) => role?.value === 'link' && !ignored)
  expect(links.map(({ name }) => name.value.replace(/\s+/g, ' ')).sort()).toEqual([
    'A link so long that it has to take several lines in its zone',
    'After',
    'Left',
  ])
  await page.close()
})

test('a standalone file is well-formed XML', () =>
  withGallery({}, async (page) => {
    const files = [...figures, render('"a<b & \'c\' ]]>" = "<!-- \\" -->"')].map(({ svg }) => svg)
    const errors = await page.evaluate(
      (all) =>
        all.flatMap(
          (xml) =>
            new DOMParser().parseFromString(xml, 'image/svg+xml').querySelector('parsererror')?.textContent ?? [],
        ),
      files,
    )
    expect(errors).toEqual([])
  }))

test('a visible table keeps clear of the drawing, leaves the rules to the page, and is printed whole', async () => {
  const page = await browser.newPage()
  const rules = '<style>table { border-spacing: 0 } td { border-bottom: 1px solid }</style>'
  await page.setContent(`<!doctype html>${rules}${render('table: details\nA = 3\nB = 2').html}`)
  await page.click('summary')
  const [drawing, summary] = await Promise.all(['svg', 'summary'].map((tag) => page.locator(tag).boundingBox()))
  expect(summary.y - drawing.y - drawing.height).toBeGreaterThan(4)
  const styles = await page.$eval('table', (table) => {
    const { borderSpacing, breakInside } = getComputedStyle(table)
    return [borderSpacing, breakInside, Number.parseFloat(getComputedStyle(table.querySelector('td')).paddingLeft) > 4]
  })
  expect(styles).toEqual([expect.stringMatching(/^0px( 0px)?$/), 'avoid', true])
  await page.close()
})
