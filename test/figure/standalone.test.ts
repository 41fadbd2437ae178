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
