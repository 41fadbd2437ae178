import { expect, test } from 'vitest'
import { COLORED } from '../../src/paint/look.js'
import { paint } from '../../src/paint/paint.js'
import { fileTheme, pageTheme } from '../../src/paint/themes.js'
import { phrasingOf } from '../../src/text/phrasing.js'
import { viewFor } from '../../src/views/views.js'
import { specOf } from '../labels/support.js'

const propertiesIn = (nodes) =>
  nodes.flatMap(({ properties, children }) => (properties ? [properties, ...propertiesIn(children)] : []))

function pictureOf(...lines) {
  const phrasing = phrasingOf(specOf(lines))
  const picture = viewFor(phrasing.spec.settings.layout).draw(phrasing)
  return { picture, painted: (theme) => propertiesIn(paint(picture, phrasing, theme)) }
}

const BLOCK = ['A = 5', 'B = 4', 'C = 3', 'A & B = 1', 'outside: 9', 'highlight: A & B "Both"', 'labels: legend']

test.each(['auto', 'upset'])('with layout: %s, the display list is plain data with no colour in it', (layout) => {
  const { narrowed, restated, ...picture } = pictureOf(`layout: ${layout}`, ...BLOCK).picture
  expect(structuredClone(picture)).toStrictEqual(picture)
  const text = JSON.stringify(picture, (_, value) => (typeof value === 'bigint' ? String(value) : value))
  expect(text).not.toMatch(/#|var\(|currentColor|opacity|dataEuler/i)
})

test.each(['auto', 'upset'])('with layout: %s, a page and a file differ only in their styles and tints', (layout) => {
  const { picture, painted } = pictureOf(`layout: ${layout}`, ...BLOCK)
  const [page, file] = [pageTheme(), fileTheme(picture.colors)].map(painted)
  const isTinted = ({ style }) => style?.includes('color-mix')
  expect(page.some(isTinted)).toBe(true)
  expect(file).toEqual(
    page.map((one) => ({ ...one, style: undefined, fill: isTinted(one) ? expect.stringMatching(/^rgb\(/) : one.fill })),
  )
})

test('another look repaints the same picture', () => {
  const look = {
    ...COLORED,
    palette: COLORED.palette.map(() => 'black'),
    highlight: 'silver',
    inks: { ...COLORED.inks, frame: { fill: 'none', stroke: 'text', strokeWidth: 3 } },
    fillOpacity: () => 0.5,
    tint: () => 0,
  }
  const all = pictureOf(...BLOCK).painted(pageTheme(look))
  const marked = (mark) => all.find((properties) => mark in properties)
  expect(marked('dataEulerSet').stroke).toBe('black')
  expect(marked('dataEulerHighlight').fill).toBe('silver')
  expect(marked('dataEulerUniverse').strokeWidth).toBe('3')
  expect(marked('strokeLineJoin').fillOpacity).toBe('0.5')
  expect(marked('dataEulerKey').style).toContain('black) 0%')
  expect(JSON.stringify(all)).not.toContain('#')
})
