import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { LEAST_TEXT, PHONE_COLUMN } from '../../src/labels/widths.js'
import { launchChromium } from '../browser/chromium.js'
import { PANELS } from '../browser/figures.js'
import { shownIn } from '../browser/shown.js'
import { key } from '../keys.js'
import { builtFile, readability, visit } from './visit.js'
import { installExample, run, succeed, typeCheck, write } from './workspace.js'

export interface Site {
  example: string
  /** Paths within the example. */
  content: string
  output: string
  config: string
  /** Text to replace in the configuration: for this variant of the example, and to set `onError: 'inline'`. */
  variant?: [string, string][]
  inline: [string, string]
  formats: string[]
  /** Whether the host has no types to hold ours against. */
  untyped?: boolean
  /** The example's own pages, and how many figures each has. */
  pages: Record<string, number>
  /** An expression that holds once the page's scripts have taken over. */
  ready?: string
  switchTheme?: (page: Page) => Promise<unknown>
  /** Whether its home page links to the playground. */
  hasPlayground?: boolean
  /** Whether it has VitePress's code groups. */
  hasCodeGroups?: boolean
  /** The px of its column on a phone, if that is less than figures are drawn for, and so shrinks their text further. */
  phoneColumn?: number
  /** The page whose tab “Accounts” has a figure with two drawings. */
  tabs?: string
  /** A link “Onward” to the page `panels`, which its router follows without loading a document. */
  routedLink?: string
  /** What it makes of a link to `./doubtful-md.md`, if it changes one. */
  resolved?: string
  /** What the host's own script throws at any link within an SVG. */
  svgLinkError?: string
}

const NAMES = ['{a} <b>', '{{ 1 + 1 }}', "R&D's &amp;"]
const CAPTION = `Use {x} or {{ y }} when a < b && "c" isn't <d>`

const document = (...lines: string[]) => `---\ntitle: Test\n---\n\nText.\n\n${lines.join('\n')}\n`
const AWKWARD = document(
  '```euler title="A {{ title }}"',
  `caption: ${CAPTION}`,
  // Hosts put components of their own in place of `details`.
  'table: details',
  ...NAMES.map((name) => `"${name}"`),
  '```',
)
const DOUBTFUL = document('```euler', 'Pears = 3', 'pears = 4', '```')
const TARGET = './doubtful-md.md'
const LINKED = document(
  `[prose](${TARGET})`,
  '',
  '```euler',
  `heading: A [heading](${TARGET})`,
  `caption: A [*caption*](${TARGET})`,
  'markdown: true',
  `"[label](${TARGET})" = 3`,
  '```',
)
const GROUPED = document(
  '::: code-group',
  ...[
    '```euler [First]',
    'Owls',
    '```',
    '```js [Code]',
    'owls()',
    '```',
    '```euler [Last] title="Bats"',
    'Bats',
    '```',
  ],
  ':::',
)
const fenced = (source: string) => `\`\`\`euler\n${source}\n\`\`\`\n`
const PANELLED = document(fenced(PANELS))
const LONG = document(
  fenced(['layout: upset', ...Array.from({ length: 50 }, (_, i) => `${key(i + 1)} = ${i + 1}`)].join('\n')),
)
const BAD = document('- In a list:', '', '  ```euler', '  Apples = 3', '  layout: squares', '  ```')
const BAD_PLACE = ':11:11: '

/** The promises that hold in every host. The tests build on one another, as a site's builds do. */
export function describeSite(name: string, site: Site) {
  describe(name, () => {
    let folder: string
    let browser: Browser
    let firstLog: string
    const writePages = (name: string, text: string, formats = site.formats) =>
      write(join(folder, site.content), Object.fromEntries(formats.map((as) => [`${name}-${as}.${as}`, text])))
    const open = (path: string, scripts: boolean, look: (page: Page) => Promise<void>) =>
      visit(browser, join(folder, site.output), path, scripts, async (page) => {
        if (scripts && site.ready) await page.waitForFunction(site.ready)
        await look(page)
      })
    const built = (path: string) => readFileSync(builtFile(join(folder, site.output), path)!, 'utf8')

    function configure([before, after]: [string, string]) {
      const config = readFileSync(join(folder, site.config), 'utf8')
      expect(config).toContain(before)
      write(folder, { [site.config]: config.replace(before, after) })
    }

    /** On a phone and on a desktop, the page's last figure shows just the drawings for that screen, and they are legible. */
    async function expectRightDrawings(page: Page, count = 1) {
      const screens = [
        { width: 360, kind: 'narrow', least: (LEAST_TEXT * (site.phoneColumn ?? PHONE_COLUMN)) / PHONE_COLUMN },
        { width: 1440, kind: 'wide', least: LEAST_TEXT },
      ]
      for (const { width, kind, least } of screens) {
        await page.setViewportSize({ width, height: 800 })
        const seen = async () => {
          const { drawings } = await page.locator('.euler:visible').last().evaluate(shownIn)
          const overflow = await page.evaluate('document.documentElement.scrollWidth - innerWidth')
          return { drawings: drawings.map(({ kind, text }) => [kind, Math.min(text, least)]), overflow }
        }
        await expect
          .poll(seen, { timeout: 60_000 })
          .toEqual({ drawings: Array(count).fill([kind, least]), overflow: 0 })
      }
    }

    beforeAll(async () => {
      folder = await installExample(site.example)
      site.variant?.forEach(configure)
      writePages('awkward', AWKWARD)
      writePages('doubtful', DOUBTFUL)
      writePages('linked', LINKED)
      writePages('panels', PANELLED)
      writePages('long', LONG)
      if (site.routedLink) writePages('onward', document(site.routedLink), site.formats.slice(-1))
      if (site.hasCodeGroups) writePages('grouped', GROUPED)
      firstLog = await succeed(folder, 'npm', 'run', 'build')
      browser = await launchChromium()
    })
    afterAll(() => browser?.close())

    test.each(Object.entries(site.pages))('%s has its figures without JavaScript', async (path, count) => {
      await open(path, false, async (page) => {
        // A drawing with links is a group.
        const drawing = page.locator('svg:is([role="img"], [role="group"])')
        const figures = page.locator('figure.euler', { has: drawing })
        expect(await figures.count()).toBe(count)
        expect((await figures.locator(drawing).first().boundingBox())!.width).toBeGreaterThan(150)
        expect(await page.locator('pre figure, .language-euler').count()).toBe(0)
      })
    })

    test.each(Object.entries(site.pages))('%s logs no error, and is readable in each theme', async (path, count) => {
      const errors = await open(path, true, async (page) => {
        expect(await page.locator('figure.euler').count()).toBe(count)
        const expectReadable = async (dark: boolean) =>
          expect
            .poll(() => page.evaluate(readability), { timeout: 60_000 })
            .toSatisfy((seen) => seen.dark === dark && seen.contrast >= 4.5)
        await expectReadable(false)
        if (!site.switchTheme) return
        await site.switchTheme(page)
        await expectReadable(true)
      })
      expect(errors).toEqual([])
    })

    describe.each([false, true])('with JavaScript %s', (scripts) => {
      test('a figure with two drawings shows the one for the screen', async () => {
        expect(await open('/', scripts, expectRightDrawings)).toEqual([])
      })

      test.each(site.formats)('so do panels in .%s, which share a row where there is room', async (format) => {
        const errors = await open(`/panels-${format}`, scripts, async (page) => {
          await expectRightDrawings(page, 3)
          await page.locator('.euler').evaluate((figure) => figure.style.setProperty('width', '1400px'))
          const [first, second, last] = (await page.locator('.euler').evaluate(shownIn)).drawings
          expect([second.y, last.width]).toEqual([first.y, first.width])
          expect(last.x).toBeCloseTo((first.x + second.x) / 2, 0)
        })
        expect(errors).toEqual([])
      })

      test.each(site.formats)('a long chart in .%s is whole on screen, and in bands in print', async (format) => {
        const errors = await open(`/long-${format}`, scripts, async (page) => {
          const counts = () =>
            Promise.all(['screen', 'print'].map((part) => page.locator(`.euler-${part} svg:visible`).count()))
          expect(await counts()).toEqual([1, 0])
          await page.emulateMedia({ media: 'print' })
          expect(await counts()).toEqual([0, await page.locator('.euler-print svg').count()])
        })
        expect(errors).toEqual([])
      })
    })

    test.runIf(site.tabs)('a tab that is opened shows the drawing for the screen', async () => {
      const errors = await open(site.tabs!, true, async (page) => {
        await page.locator(':is([role="tab"], label)', { hasText: 'Accounts' }).click()
        await expectRightDrawings(page)
      })
      expect(errors).toEqual([])
    })

    test.runIf(site.routedLink)('a page that the router renders shows the drawings for the screen', async () => {
      const errors = await open(`/onward-${site.formats.at(-1)}`, true, async (page) => {
        await page.evaluate('window.isSameDocument = true')
        await page.getByRole('link', { name: 'Onward', exact: true }).click()
        await page.locator('.euler-panels').waitFor()
        await expectRightDrawings(page, 3)
        expect(await page.evaluate('window.isSameDocument')).toBe(true)
      })
      expect(errors).toEqual([])
    })

    test.runIf(site.hasPlayground)('the playground is a link away, and draws', async () => {
      const errors = await open('/', true, async (page) => {
        await page.getByRole('link', { name: 'Playground' }).first().click()
        await page.getByRole('textbox', { name: 'Block' }).fill('Owls < Birds')
        await page.locator('[data-euler-label="Owls"]').waitFor()
      })
      expect(errors).toEqual([])
    })

    test.each(site.formats)('names and captions arrive as typed from .%s', async (format) => {
      for (const scripts of [false, true]) {
        const errors = await open(`/awkward-${format}`, scripts, async (page) => {
          const labels = await page.locator('[data-euler-label]').all()
          const names = await Promise.all(labels.map((label) => label.getAttribute('data-euler-label')))
          expect(names.toSorted()).toEqual(NAMES.toSorted())
          // A name may be wrapped at its spaces.
          const shown = await Promise.all(labels.map(async (label) => (await label.textContent())!.replace(/\s/g, '')))
          expect(shown).toEqual(names.map((name) => name!.replace(/\s/g, '')))
          expect(await page.locator('figure.euler figcaption').textContent()).toBe(CAPTION)
          expect(await page.getByRole('img', { name: 'A {{ title }}' }).count()).toBe(1)
        })
        expect(errors).toEqual([])
      }
    })

    test.each(site.formats)('links in a figure in .%s lead where one in the prose does', async (format) => {
      const errors = await open(`/linked-${format}`, true, async (page) => {
        const prose = await page.getByRole('link', { name: 'prose' }).getAttribute('href')
        expect(prose).toBe(site.resolved ?? TARGET)
        for (const place of ['.euler-heading', 'figcaption', 'svg text'])
          expect(await page.locator(`figure.euler ${place} a`).getAttribute('href'), place).toBe(prose)
      })
      expect(errors.filter((error) => error !== site.svgLinkError)).toEqual([])
    })

    test.runIf(site.hasCodeGroups)('a block in a code group has a tab', async () => {
      const errors = await open('/grouped-md', true, async (page) => {
        const tabs = page.locator('.vp-code-group .tabs label')
        const shown = page.locator('.vp-code-group :is([data-euler-label], code):visible')
        expect(await tabs.allTextContents()).toEqual(['First', 'Code', 'Last'])
        for (const [i, text] of ['Owls', 'owls()', 'Bats'].entries()) {
          if (i > 0) await tabs.nth(i).click()
          await expect.poll(() => shown.allTextContents(), { timeout: 60_000 }).toEqual([text])
        }
      })
      expect(errors).toEqual([])
    })

    test.each(site.formats)('a warning in .%s reaches the log once', (format) => {
      const lines = firstLog.split('\n').filter((line) => line.includes(`doubtful-${format}.${format}:9:1: `))
      expect(lines, firstLog).toHaveLength(1)
      expect(lines[0]).toContain('pears')
    })

    test.skipIf(site.untyped)("the adapter's types fit the host's", async () => {
      expect(await typeCheck(folder, site.example, '--skipLibCheck')).toEqual({ code: 0, log: '' })
    })

    test('a changed data file changes the next build, with the cache kept', async () => {
      const paths = ['/', ...(site.formats.includes('mdx') ? ['/components'] : [])]
      for (const path of paths) expect(built(path)).toMatch(/>47</)
      const data = readFileSync(join(folder, site.content, 'orders.csv'), 'utf8')
      write(join(folder, site.content), { 'orders.csv': data.replace('47', '83') })
      await succeed(folder, 'npm', 'run', 'build')
      for (const path of paths) {
        expect(built(path)).toMatch(/>83</)
        expect(built(path)).not.toMatch(/>47</)
      }
    })

    test.each(site.formats)('a bad block in .%s fails the build with its file, line and cause', async (format) => {
      writePages('bad', BAD, [format])
      // A failed page must not be taken from the cache as a good one.
      for (const _ of format === 'md' ? ['first', 'cached'] : ['first']) {
        const { code, log } = await run(folder, 'npm', 'run', 'build')
        expect(code, log).not.toBe(0)
        expect(log).toMatch(new RegExp(`bad-${format}\\.${format}${BAD_PLACE}.*squares`))
      }
      rmSync(join(folder, site.content, `bad-${format}.${format}`))
    })

    test("with onError: 'inline' the page shows the message and the source", async () => {
      writePages('bad', BAD)
      configure(site.inline)
      await succeed(folder, 'npm', 'run', 'build')
      for (const format of site.formats) {
        const errors = await open(`/bad-${format}`, true, async (page) => {
          const text = await page.locator('.euler-error').textContent()
          expect(text).toMatch(/Line 11, column 11: .*squares/)
          expect(text).toContain('Apples = 3')
        })
        expect(errors).toEqual([])
      }
    })
  })
}
