import { expect, test } from 'vitest'
import { standaloneSvg } from '../../src/figure/standalone.js'
import { figureOf } from './support.js'

test('a file has its namespace, title, notes and plain colours', () => {
  const svg = standaloneSvg(figureOf(['A = 50', 'B = 40', 'outside: 1']).figure)
  expect(svg).toMatch(
    /^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"[^>]*><title>Euler diagram of A and B<\/title><desc>/,
  )
  expect(svg).toContain('not to scale')
  expect(svg).toMatch(/<text data-euler-label="A"[^>]* fill="rgb\(37,71,129\)"/)
  expect(svg).not.toMatch(/var\(|style=/)
})

test('what XML forbids is escaped or dropped', () => {
  const svg = standaloneSvg(figureOf('"a<b]]>"', { strings: { oneSet: 'x\u0001\uffff\ud800y' } }).figure)
  expect(svg).toContain('data-euler-set="a&lt;b]]&gt;"')
  expect(svg).toContain('<desc>xy</desc>')
  expect(svg).not.toContain(']]>')
})

test('a heading stands above the drawing, in the page and in the file', () => {
  const { figure, tagged } = figureOf(['heading: Who *builds* what', 'A'])
  expect([figure.children[0], tagged('em').length]).toEqual([tagged('p')[0], 1])
  const [, y] = /y="([-\d.]+)"[^>]*>Who builds what</.exec(standaloneSvg(figure))
  expect(Number(y)).toBeLessThan(Number(tagged('svg')[0].properties.viewBox.split(' ')[1]))
})

test.each([
  ['light-dark(#102030, white)', 'rgb(16,32,48)'],
  ['color-mix(in srgb, red, blue)', 'rgb(128,0,128)'],
  ['var(--brand, rgb(1 2 3 / 50%))', 'rgba(1,2,3,0.5)'],
  ['oklch(100% 0 0)', 'rgb(255,255,255)'],
  ['var(--brand)', 'rgb(46,108,218)'],
])('%s falls back on %s', (color, plain) => {
  const svg = standaloneSvg(figureOf(['venn: A, B', `colors: A = ${color}, A & B = ${color}`]).figure)
  expect(svg).toContain(`stroke="${plain}"`)
  expect(svg).not.toMatch(/var\(|oklch|color-mix|light-dark/)
})
