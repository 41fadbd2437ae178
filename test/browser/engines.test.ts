// A page that is drawn on the server and again in the browser has to get the same markup, or hydration fails.
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { seededRandom } from '../../src/numerics/random.js'
import { render } from '../../src/render.js'
import { gallery } from '../gallery.js'
import { launchChromium } from './chromium.js'

const random = seededRandom(3)
const keyOf = (mask) => [...'ABCDE'].filter((_, i) => (mask >> i) & 1).join(' & ')
const randomBlock = (_, i) => {
  const masks = new Set(Array.from({ length: 10 }, () => 1 + Math.floor(31 * random())))
  const zones = [...masks].map((mask) => keyOf(mask) + (i % 2 ? ` = ${Math.ceil(99 * random())}` : ''))
  return [`layout: ${['auto', 'circles', 'ellipses', 'curves', 'boxes'][i % 5]}`, ...zones].join('\n')
}

test('Chromium draws the same bytes as Node', async () => {
  const sources = [
    ...gallery.map(({ source }) => source),
    'venn: A, B, C, D',
    ...Array.from({ length: 40 }, randomBlock),
  ]
  const entry = fileURLToPath(new URL('../../src/core.ts', import.meta.url))
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, globalName: 'euler', write: false })
  const browser = await launchChromium()
  const page = await browser.newPage()
  await page.addScriptTag({ content: outputFiles[0].text })
  const drawn = await page.evaluate((all) => all.map((source) => window.euler.render(source).html), sources)
  await browser.close()
  expect(sources.filter((source, i) => drawn[i] !== render(source).html)).toEqual([])
})
