import { expect, test } from 'vitest'
import { render } from '../../src/render.js'
import { figureOf } from './support.js'

const fileOf = (lines, options = {}) => render([lines].flat().join('\n'), options).svg
/** Each `<text>` of a file, with its words and the baseline of its first line. */
const textsIn = (svg) =>
  svg.match(/<text.*?<\/text>/g).map((markup) => ({
    markup,
    words: markup.replace(/<[^>]*>/g, ''),
    y: Number(/ y="([^"]*)"/.exec(markup)[1]),
  }))
const viewBoxOf = (svg) => /viewBox="([^"]*)"/.exec(svg)[1].split(' ').map(Number)

test('a file has its namespace, title, notes and plain colours', () => {
  const svg = fileOf(['A = 50', 'B = 40', 'outside: 1'])
  expect(svg).toMatch(
    /^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"[^>]*><title>Euler diagram of A and B<\/title><desc>/,
  )
  expect(svg).toContain('not to scale')
  expect(svg).toMatch(/<text data-euler-label="A"[^>]* fill="rgb\(37,71,129\)"/)
  expect(svg).not.toMatch(/var\(|style=/)
})

test('what XML forbids is escaped or dropped', () => {
  const svg = fileOf('"a<b]]>"', { strings: { oneSet: 'x\u0001\uffff\ud800y' } })
  expect(svg).toContain('data-euler-set="a&lt;b]]&gt;"')
  expect(svg).toContain('<desc>xy</desc>')
  expect(svg).not.toContain(']]>')
})

test('a heading stands above the drawing, in the page and in the file', () => {
  const lines = ['heading: Who *builds* what', 'A']
  const { figure, tagged } = figureOf(lines)
  expect([figure.children[0], tagged('em').length]).toEqual([tagged('p')[0], 1])
  const { y } = textsIn(fileOf(lines)).find(({ words }) => words === 'Who builds what')
  expect(y).toBeLessThan(Number(tagged('svg')[0].properties.viewBox.split(' ')[1]))
})

test.each([
  ['light-dark(#102030, white)', 'rgb(16,32,48)'],
  ['color-mix(in srgb, red, blue)', 'rgb(128,0,128)'],
  ['var(--brand, rgb(1 2 3 / 50%))', 'rgba(1,2,3,0.5)'],
  ['oklch(100% 0 0)', 'rgb(255,255,255)'],
  ['var(--brand)', 'rgb(46,108,218)'],
])('%s falls back on %s', (color, plain) => {
  const svg = fileOf(['venn: A, B', `colors: A = ${color}, A & B = ${color}`])
  expect(svg).toContain(`stroke="${plain}"`)
  expect(svg).not.toMatch(/var\(|oklch|color-mix|light-dark/)
})

test.each(['auto', 'upset'])('with layout: %s, the caption stands under the note, within the file', (layout) => {
  const svg = fileOf([`layout: ${layout}`, 'caption: Drinks', 'A = 50', 'B = 40', 'C = 1', 'min-size: 2'])
  const [note, caption] = textsIn(svg).slice(-2)
  const [, top, , height] = viewBoxOf(svg)
  expect([note.words, caption.words]).toEqual([expect.stringContaining('left out'), 'Drinks'])
  expect(caption.y).toBeGreaterThan(note.y + 14)
  expect(caption.y).toBeLessThan(top + height - 8)
})

test.each(['heading', 'caption'])('a %s keeps its styles, and the words of its links', (part) => {
  const svg = fileOf([`${part}: An *odd* **big** \`x\` [link](/there)`, 'A'])
  const { markup, words } = textsIn(svg).at(-1)
  expect(words).toBe('An odd big x link')
  expect(markup).toMatch(/font-style="italic">odd<.*font-weight="600">big<.*font-family="[^"]*monospace">x</)
  expect(svg).not.toMatch(/href|underline| style=|var\(/)
})

test('librsvg is told to keep the spaces round styled words', () => {
  const svg = fileOf(['markdown: true', 'A = "a *b* [`c`](/c)"'])
  expect(svg).toMatch(/^<svg [^>]* xml:space="preserve".*>a <\/tspan><tspan font-style="italic">b<.*<a href="\/c">/)
  expect(svg).not.toMatch(/ style=|var\(/)
})

test('a caption may be wider than a narrow drawing, and the file grows to hold it', () => {
  const caption = 'A caption of some seven words'
  const [bare, captioned] = [[], [`caption: ${caption}`]].map((lines) => fileOf([...lines, 'width: 120', 'A']))
  expect(captioned).toContain(`>${caption}</text>`)
  expect(viewBoxOf(captioned)[2]).toBeGreaterThan(viewBoxOf(bare)[2] + 50)
})

test("a colour that only a page knows becomes one that no panel's set has", () => {
  const svg = fileOf(['colors: A = var(--brand)', 'A', '---', 'B', 'C'])
  const [a, ...others] = [...svg.matchAll(/data-euler-set="."[^>]* stroke="([^"]*)"/g)].map(([, color]) => color)
  expect([a, others]).toEqual(['rgb(46,108,218)', ['#f06301', '#03a393']])
  expect(fileOf(['colors: B = var(--brand)', 'A', 'B'])).toMatch(/data-euler-set="B"[^>]* stroke="rgb\(240,99,1\)"/)
})

test('text on such a colour suits the one that stands in for it', () => {
  const svg = fileOf(['A', 'B', 'C', 'A & B = "x"', 'colors: A & B = var(--brand)'])
  expect(svg).toMatch(/data-euler-color=""[^>]* fill="rgb\(174,60,161\)"/)
  expect(textsIn(svg).find(({ words }) => words === 'x').markup).toContain('fill="#fff"')
})
