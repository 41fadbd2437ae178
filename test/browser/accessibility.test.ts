// How a screen reader, the keyboard and axe-core meet a figure with two drawings.
import axe from 'axe-core'
import { describe, expect, test } from 'vitest'
import { PHONE_COLUMN } from '../../src/labels/widths.js'
import { render } from '../../src/render.js'
import { inBothBrowsers } from './both-browsers.js'
import { ACCOUNTS, figureOf, LAWS, PANELS } from './figures.js'
import { atWidths } from './shown.js'

const COLUMNS = [
  [PHONE_COLUMN, 'narrow'],
  [720, 'wide'],
] as const
const NOTES = { wide: ['Of the wide.'], narrow: ['Of the narrow.'] }
const named = figureOf(`title: Three laws\nalt: One law overlaps two others.\ncaption: Cases\n${LAWS}`, NOTES)

inBothBrowsers((open, browser) => {
  describe.each(COLUMNS)('in a column of %d px', (column, kind) => {
    async function openAt(html, setting?) {
      const page = await open(html, setting)
      const [{ drawings }] = await atWidths(page, [column])
      expect(new Set(drawings.map((drawing) => drawing.kind))).toEqual(new Set([kind]))
      return page
    }

    describe.each([
      ['its own styles', {}],
      ['style.css under a strict policy', { strict: true, sheet: true }],
    ])('with %s', (_, setting) => {
      test.runIf(browser === 'Chromium')('a screen reader meets one image, with its name and description', async () => {
        const page = await openAt(named.html, setting)
        const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree')
        const met = nodes.filter(({ ignored }) => !ignored)
        const images = met.filter(({ role }) => /image|graphics|svg/i.test(role.value))
        expect(images.map(({ name, description }) => [name.value, description?.value])).toEqual([
          ['Three laws', 'One law overlaps two others.'],
        ])
        expect(met.filter(({ name }) => /gesetz/.test(name?.value))).toEqual([])
      })

      // Its protocol finds the nodes of the accessibility tree by role and name, and gives no description.
      test.runIf(browser === 'Firefox')('a screen reader meets one image, with its name', async () => {
        const page = await openAt(named.html, setting)
        const found = (query) =>
          page.$$eval(`::-p-aria(${query})`, (all) => all.map((node) => node.getAttribute('class')))
        expect(await found('[role="image"]')).toEqual(['euler-drawings'])
        expect(await found('Three laws')).toEqual(['euler-drawings'])
      })

      test('the table is there for a screen reader, and takes no room', async () => {
        const page = await openAt(figureOf(ACCOUNTS).html, setting)
        expect(await page.$eval('.euler-table', (node) => [node.checkVisibility(), node.offsetHeight])).toEqual([
          true,
          1,
        ])
      })
    })

    test('the keyboard stops at each link once, and nowhere else', async () => {
      const linked = render(`markdown: true\n${LAWS} "[both](/label)"`).html
      const captioned = figureOf(`caption: [Cases](/caption)\n${LAWS}`, NOTES).html
      expect(linked.match(/<svg/g)).toHaveLength(1)
      const page = await open(`<a href="/before">Before</a>${captioned}${linked}<a href="/after">After</a>`)
      expect((await atWidths(page, [column]))[0].drawings[0].kind).toBe(kind)
      await page.focus('a')
      const stops = []
      for (let i = 0; i < 3; i++) {
        await page.keyboard.press('Tab')
        stops.push(await page.evaluate(() => document.activeElement.getAttribute('href')))
      }
      expect(stops).toEqual(['/caption', '/label', '/after'])
    })

    test('axe-core finds no violation', async () => {
      const panels = figureOf(PANELS)
      const page = await openAt(`<h1>Figures</h1>${named.html}${figureOf(ACCOUNTS).html}${panels.html}`)
      await page.evaluate(`${axe.source};0`)
      const found = await page.evaluate(async () => {
        const { violations, passes } = await window.axe.run()
        const images = passes.find(({ id }) => id === 'role-img-alt').nodes.length
        return { images, violations: violations.map(({ id, nodes }) => [id, nodes[0].html]) }
      })
      expect(found).toEqual({ images: 5, violations: [] })
    })
  })
})
