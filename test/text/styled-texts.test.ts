import { expect, test } from 'vitest'
import { render } from '../../src/render.js'
import { phrasingOf } from '../../src/text/phrasing.js'
import { sectionsOf } from '../../src/text/rich-text.js'
import { specOf } from '../labels/support.js'

const rich = (...lines) => render(['markdown: true', ...lines].join('\n'))
const svgOf = ({ html }) => html.slice(html.indexOf('</desc>'), html.indexOf('</svg>'))

test('emphasis, code and links are drawn as such', () => {
  const svg = svgOf(rich('A = "*a* **b** `c` [d](/e \'f\')"'))
  expect(svg).toMatch(/font-style="italic">a</)
  expect(svg).toMatch(/font-weight="600">b</)
  expect(svg).toMatch(/monospace[^>]*>c</)
  expect(svg).toMatch(/<a href="\/e"[^>]*><title>f<\/title><tspan[^>]*underline">d<\/tspan><\/a>/)
})

test('without the option nothing is markup', () => {
  expect(svgOf(render('markdown: false\nA = "**b**"'))).toContain('>**b**<')
})

test('marks, the description, the table and the report hold the plain text', () => {
  const { html, report } = rich('universe: *All*', '"`Cat`" = "- **one**\\n- two"', 'Dog = {*Rex*}')
  expect(html).toContain('data-euler-set="Cat"')
  expect(html).toMatch(/<td> one; two <\/td>/)
  expect(html + JSON.stringify(report)).not.toMatch(/\*|`|&#x60;/)
})

test('sets that differ only in their markup keep it', () => {
  expect(phrasingOf(specOf(['markdown: true', '"*A*"', 'A', '"*B*"'])).spec.sets).toEqual(['*A*', 'A', 'B'])
})

test('what a data file holds stays text', () => {
  const spec = { ...specOf(['markdown: true', '"*A*" = {"[b](/c)", "*d*"}']), literal: new Set(['*A*', '[b](/c)']) }
  const { sets, zones } = phrasingOf(spec).spec
  expect([sets, zones[0].members]).toEqual([['*A*'], ['[b](/c)', 'd']])
})

test.each(['[a](javascript:alert(1))', '[a](data:text/html,x)', '[](/a)', '<b>a</b>'])('%s stays as typed', (text) => {
  const figure = rich(`A = "${text}"`)
  expect(figure.html).not.toMatch(/<a |<b>/)
  expect(figure.html).toContain('role="img"')
  expect(
    svgOf(figure)
      .replace(/<[^>]*>/g, '')
      .replaceAll('&#x3C;', '<'),
  ).toContain(text)
})

test('a picture with links is a group, in which all else is hidden from a screen reader', () => {
  const [svg] = rich('A = "[a](/a)"', 'B').figure.children
  const exposed = svg.children.filter(({ properties }) => properties && !properties.ariaHidden)
  expect([svg.properties.role, ...exposed.map(({ tagName }) => tagName)]).toEqual(['group', 'desc', 'text'])
})

test('a list is told from the prose round it, and an indented line carries an item on', () => {
  expect(sectionsOf('Has:\n- a\n  b\n- c\n-5 is no item')).toEqual([
    { runs: [{ text: 'Has:' }] },
    { items: [[{ text: 'a b' }], [{ text: 'c' }]] },
    { runs: [{ text: '-5 is no item' }] },
  ])
})

test.each([
  ['An item that is long enough to be wrapped in any zone that it is put in', 1],
  ['פריט ארוך מאוד שצריך לשבור אותו לכמה שורות בכל אזור שבו הוא נמצא', -1],
])('the lines of “%s” hang from its bullet', (item, direction) => {
  const list = rich(`A = "- ${item}"`).figure.children[0].children.find(({ properties }) => properties?.dataEulerZone)
  const [bullet, ...lines] = list.children.map(({ properties }) => Number(properties.x))
  expect(list.properties.textAnchor).toBe('start')
  expect(lines.length).toBeGreaterThan(1)
  for (const x of lines) expect(direction * (x - bullet)).toBeGreaterThan(6)
})
