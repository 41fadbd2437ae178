import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import axe from 'axe-core'
import type { Browser, BrowserContextOptions, Page } from 'playwright-core'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { writeFragment } from '../../playground/link.js'
import { render } from '../../src/render.js'
import { gallery } from '../gallery.js'
import { launchChromium } from './chromium.js'
import { LAWS } from './figures.js'
import { shownIn } from './shown.js'

const SCRIPT = fileURLToPath(new URL('../../scripts/playground.mjs', import.meta.url))
const PETS = 'name,Mammals,Fliers\ndog,1,0\nbat,1,1\nbee,0,1\n'
const PATIENT = { timeout: 120_000 }

let browser: Browser
let server: ReturnType<typeof spawn>
let address: string

beforeAll(async () => {
  server = spawn(process.execPath, [SCRIPT], { stdio: ['ignore', 'pipe', 'inherit'] })
  address = /http:\S+/.exec(String(await once(server.stdout!, 'data')))![0]
  browser = await launchChromium()
})
afterAll(async () => {
  server?.kill()
  await browser?.close()
})

const drawn = (page: Page) => page.locator('#stage[aria-busy="false"]').waitFor()
const block = (page: Page) => page.getByRole('textbox', { name: 'Block' })
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const label = (page: Page, name: string) => page.locator(`#figure [data-euler-label="${name}"]`)
const linkTo = async (text: string) => address + (await writeFragment({ text, tables: new Map() }))

/** Each test also shows that the page throws nothing, and asks for nothing but itself. */
async function open(url = address, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'], ...options })
  context.setDefaultTimeout(PATIENT.timeout)
  const page = await context.newPage()
  const faults: string[] = []
  page.on('pageerror', ({ message }) => faults.push(message))
  page.on('request', (request) => {
    if (!request.isNavigationRequest() && !/^(?:blob|data):/.test(request.url())) faults.push(request.url())
  })
  onTestFinished(async () => {
    await context.close()
    expect(faults).toEqual([])
  })
  await page.goto(url)
  await drawn(page)
  return page
}

async function write(page: Page, text: string) {
  await block(page).fill(text)
  await drawn(page)
}

async function paste(page: Page, text: string) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text)
  await block(page).press('ControlOrMeta+v')
}

async function drop(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([text], name))
      return transfer
    },
    [name, text],
  )
  await page.dispatchEvent('main', 'drop', { dataTransfer })
}

async function copyLink(page: Page, notice: string) {
  await button(page, 'Copy link').click()
  await page.getByText(notice).waitFor()
  return page.evaluate(() => navigator.clipboard.readText())
}

test('a page built into a folder draws from the disk, as one types', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'playground-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  execFileSync(process.execPath, [SCRIPT, '--out', 'site'], { cwd: folder })
  const page = await open(pathToFileURL(join(folder, 'site/index.html')).href)
  expect(await label(page, 'Frontend').count()).toBe(1)
  await block(page).clear()
  await block(page).pressSequentially('caption: *R* &amp; D\nOwls < Birds')
  await label(page, 'Birds').waitFor()
  expect(await page.locator('figcaption').textContent()).toBe('R & D')
})

test('errors and warnings stand at their line with a mend, and the last figure stays', async () => {
  const page = await open()
  await write(page, 'Apples = 3\nlayout: squares')
  expect(await page.locator('#lines .error').textContent()).toBe('layout: squares')
  expect(await page.locator('#messages .hint').textContent()).toContain('circles')
  expect(await label(page, 'Frontend').count()).toBe(1)
  expect(await button(page, 'Download SVG').isDisabled()).toBe(true)
  await button(page, 'Error in line 2').click()
  await page.keyboard.press('Shift+End')
  await page.keyboard.insertText('circles')
  await label(page, 'Apples').waitFor()
  expect(await page.locator('#messages li').count()).toBe(0)

  await write(page, 'Pears = 3\npears = 4')
  expect(await page.locator('#lines .warning').textContent()).toBe('pears = 4')
  expect(await page.locator('#status').textContent()).toBe('Drawn, with 1 warning')
})

test('the line numbers wrap as the text does', async () => {
  const page = await open(address, { viewport: { width: 360, height: 700 } })
  await write(page, `${'# A comment that is too long for one line of a phone\n'.repeat(20)}A`)
  const [text, lines] = await page.evaluate(() => {
    const area = document.querySelector('textarea')!
    area.style.height = '0'
    return [area.scrollHeight, document.querySelector('#lines')!.scrollHeight]
  })
  expect(lines).toBe(text)
})

test('the keyboard reaches every control in order, and picks from the gallery', async () => {
  const page = await open()
  const stops: string[] = []
  for (let i = 0; i < 9; i++) {
    await page.keyboard.press('Tab')
    stops.push(await page.evaluate(() => document.activeElement!.id))
  }
  expect(stops.join(' ')).toBe('dark phone open-gallery open-table block copy-markdown copy-link svg png')

  const first = await block(page).inputValue()
  await button(page, 'Gallery').press('Enter')
  expect(await page.locator('#examples button').count()).toBe(gallery.length)
  await page.keyboard.press('Escape')
  for (const key of ['Enter', 'Tab', 'Enter']) await page.keyboard.press(key)
  await label(page, 'Mammals').waitFor()
  await page.keyboard.press('ControlOrMeta+z')
  expect(await block(page).inputValue()).toBe(first)
})

test('the switches change the theme and the width', async () => {
  const page = await open(address, { colorScheme: 'dark' })
  const ink = () => page.locator('#figure').evaluate((figure) => getComputedStyle(figure).color)
  expect(await ink()).toBe('rgb(227, 227, 227)')
  await page.getByLabel('Dark').press('Space')
  expect(await ink()).toBe('rgb(28, 30, 33)')
  await page.getByLabel('Phone').press('Space')
  expect((await page.locator('#figure').boundingBox())!.width).toBe(360)
})

test('a figure with two drawings shows the one for its column, and the wide one is downloaded', async () => {
  const page = await open(await linkTo(LAWS), { viewport: { width: 1440, height: 800 } })
  const expectShown = async (kind: string) => {
    const { drawings, overflow } = await page.locator('#figure').evaluate(shownIn)
    expect([drawings.map(({ kind, text }) => [kind, text >= 10]), overflow]).toEqual([[[kind, true]], 0])
  }
  await expectShown('wide')
  await page.getByLabel('Phone').check()
  await expectShown('narrow')
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download SVG').click()])
  expect(readFileSync(await download.path(), 'utf8')).toBe(render(LAWS).svg)
  await page.getByLabel('Phone').uncheck()
  await page.setViewportSize({ width: 360, height: 740 })
  await expectShown('narrow')
})

test('the downloads are the figure, the PNG at twice the size', async () => {
  const page = await open()
  const save = async (name: string) => {
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()])
    return readFileSync(await download.path())
  }
  const svg = String(await save('Download SVG'))
  expect(svg).toMatch(/^<svg xmlns=.*Full stack/s)
  const png = await save('Download PNG')
  expect(png.readUInt32BE(16)).toBe(2 * Number(/ width="(\d+)"/.exec(svg)![1]))
  const colours = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]))
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')!
      canvas.drawImage(image, 0, 0)
      return [...new Set(new Uint32Array(canvas.getImageData(0, 0, image.width, image.height).data.buffer))]
    },
    [...png],
  )
  // The first colour of the palette, as ABGR.
  expect(colours).toContain(0xffda6c2e)
})

test('pasted cells become a figure, and pasted lines of a block stay text', async () => {
  const page = await open()
  await paste(page, PETS.replaceAll(',', '\t'))
  await label(page, 'Fliers').waitFor()
  expect(await block(page).inputValue()).toBe('data: ./pasted.tsv\n')
  await block(page).clear()
  await paste(page, 'A, B < C\nD = {')
  await paste(page, 'a, b,\nc, d')
  expect(await block(page).inputValue()).toBe('A, B < C\nD = {a, b,\nc, d')
})

test('a link holds the block, and a table only when asked', async () => {
  const page = await open()
  await drop(page, 'my pets (1).csv', PETS)
  await label(page, 'Fliers').waitFor()
  await write(page, `${await block(page).inputValue()}caption: Kept`)

  const other = await open(await copyLink(page, 'but not the table'))
  expect(await other.locator('#messages').textContent()).toContain('“my pets (1).csv” is not on this page')
  await drop(other, 'my pets (1).csv', PETS)
  await other.getByRole('figure', { name: 'Kept' }).waitFor()

  await page.bringToFront()
  await page.getByLabel('Put the table in the link').check()
  expect(await label(await open(await copyLink(page, 'and the table')), 'Fliers').count()).toBe(1)

  await button(page, 'Remove my pets (1).csv').click()
  await button(page, 'Error in line 1').waitFor()
})

test('a reload keeps the block, and a damaged link says that it is', async () => {
  const page = await open()
  await write(page, 'Owls < Birds')
  await page.waitForURL(await linkTo('Owls < Birds'))
  await page.reload()
  await label(page, 'Owls').waitFor()
  await page.goto(page.url().slice(0, -6))
  await page.getByText('The link is damaged').waitFor()
  expect(await block(page).inputValue()).toBe('Owls < Birds')
})

test('nothing in a link runs, or stands in for a part of the page', async () => {
  const markup = '<img src=x onerror=self.ran=1>'
  const text = `id: status\ncaption: ${markup} [a](javascript:self.ran=1) [b](/b)\n"${markup}" = "</svg>${markup}"`
  const page = await open(await linkTo(text))
  expect(await page.locator('figcaption').textContent()).toContain(markup)
  expect(await page.locator('#figure a').evaluateAll((links) => links.map((link) => link.outerHTML))).toEqual([
    '<a href="/b" target="_blank" rel="noopener noreferrer">b</a>',
  ])
  expect(await page.locator('#status').count()).toBe(1)
  await write(page, `layout: ${markup}`)
  expect(await page.locator('#messages').textContent()).toContain('<img')
  expect(await page.locator('main img').count()).toBe(0)

  // The policy holds even if markup did get in.
  await page.evaluate(() => {
    document.querySelector('#figure')!.innerHTML = '<button onclick="self.ran=1">Run</button>'
  })
  await button(page, 'Run').click()
  expect(await page.evaluate('self.ran')).toBeUndefined()
})

test('a drawing that does not end leaves the page working, and is ended by the next edit', async () => {
  const page = await open()
  const [worker] = page.workers()
  await worker.evaluate(() => {
    self.postMessage = () => {
      for (;;);
    }
  })
  const closed = worker.waitForEvent('close', PATIENT)
  await block(page).fill('Heavy')
  await page.getByText('Drawing…').waitFor()
  await block(page).fill('Light')
  await label(page, 'Light').waitFor()
  await closed
})

test.each([
  ['light', 1280],
  ['dark', 1280],
  ['light', 360],
  ['dark', 360],
] as const)('axe-core finds no violation on a %s page of %d px, and nothing overflows', async (colorScheme, width) => {
  const page = await open(address, { colorScheme, viewport: { width, height: 740 } })
  await page.evaluate(axe.source)
  const check = async () => {
    const { violations } = await page.evaluate<axe.AxeResults>('axe.run()')
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html, nodes[0].failureSummary])).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
  }
  await write(page, 'table: visible\ncaption: [A link](/there)\nPears = 3\npears = 4')
  await check()
  await drop(page, 'pets.csv', PETS)
  await label(page, 'Fliers').waitFor()
  await write(page, 'data: ./pets.csv\nlayout: squares')
  await page.locator('#tables summary').click()
  await copyLink(page, 'The link is copied')
  await check()
  await button(page, 'Gallery').click()
  await page.locator('#examples img').first().waitFor()
  await check()
})
