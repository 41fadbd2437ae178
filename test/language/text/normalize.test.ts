import { toHtml } from 'hast-util-to-html'
import rehypeParse from 'rehype-parse'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
import { expect, test } from 'vitest'
import { render, renderBlock } from '../../../src/render.js'
import { clean, errors, file, said } from '../support.js'

/** A figure as a browser would read its HTML. */
function reread({ html }) {
  const page = { tags: new Set(), attributes: new Set(), links: [], sets: [], text: '' }
  visit(unified().use(rehypeParse, { fragment: true }).parse(html), (node) => {
    if (node.type === 'text') page.text += node.value
    if (node.type !== 'element') return
    page.tags.add(node.tagName)
    for (const name of Object.keys(node.properties)) page.attributes.add(name)
    if ('href' in node.properties) page.links.push(node.properties.href)
    if ('dataEulerSet' in node.properties) page.sets.push(node.properties.dataEulerSet)
  })
  return page
}

function expectInert({ tags, attributes }) {
  expect(['script', 'style', 'img', 'b', 'foreignObject'].filter((tag) => tags.has(tag))).toEqual([])
  expect([...attributes].filter((name) => /^on/i.test(name))).toEqual([])
}

const MARKUP = [
  '<script>alert(1)</script>',
  '</svg><img src=x onerror=alert(1)>',
  '" onclick="alert(1)',
  '<!-- <b> &amp; ]]> {{ x }}',
]

test.each(MARKUP)('%s stays text as a name, a member, a zone’s text and an option', (markup) => {
  const quoted = JSON.stringify(markup)
  const blocks = [
    `${quoted}\nB`,
    `A = {${quoted}}`,
    `A = ${quoted}`,
    ...['title', 'alt', 'universe', 'outside'].map((name) => `A\n${name}: ${quoted}`),
  ]
  for (const block of blocks) {
    const rendered = render(block)
    const page = reread(rendered)
    expectInert(page)
    expect(JSON.stringify(rendered.figure)).toContain(quoted.slice(1, -1))
  }
  expect(reread(render(`${quoted}\nhighlight: ${quoted}`)).sets).toEqual([markup])
})

test.each(MARKUP)('%s stays text in a caption and in a data file', (markup) => {
  expectInert(reread(render('A', { caption: markup })))
  const cell = (text) => `"${text.replaceAll('"', '""')}"`
  const table = `item,set\n${cell(`item ${markup}`)},${cell(markup.replace(';', ''))}`
  const page = reread({ html: toHtml(renderBlock('data: a.csv\nshow: members', {}, file(table)).figure) })
  expectInert(page)
  expect(page.sets).toEqual([markup.replace(';', '')])
  expect(page.text).toContain(`item ${markup}`)
})

test('markup in a caption is shown as typed', () => {
  expect(reread(render('caption: a <b>c</b> d\nA')).text).toContain('a <b>c</b> d')
})

test.each([
  '[x](javascript:alert(1))',
  '[x](JaVaScRiPt:alert(1))',
  '[x](<java\tscript:alert(1)>)',
  '[x](java&#10;script:alert(1))',
  '[x](&#106;avascript:alert(1))',
  '<javascript:alert(1)>',
  '[x](data:text/html,x)',
  '[x](vbscript:x)',
  '[x]\n\n[x]: javascript:alert(1)',
])('%j in a caption is no link', (caption) => {
  const schemes = reread(render('A', { caption })).links.map((link) => new URL(link, 'https://example.com').protocol)
  expect(schemes.filter((scheme) => scheme !== 'https:')).toEqual([])
})

test.each([
  'colors: red" onload="alert(1)',
  'colors: A = red;background:url(x)',
  'colors: url(https://example.com/x)',
  'colors: var(--a, url(x))',
  'colors: rgb(0,0,0);x:(y)',
  'colors: rgb(0 0 0) )',
  'colors: rgb(0/*0)',
  'colors: expression(alert(1))',
  'colors: \\75rl(x)',
  'id: a" onclick="alert(1)',
  'id: a b',
  'width: 100;position:fixed',
  'width: 100" x="',
  'lang: en" x="',
])('%s is refused', (line) =>
  expect(said(errors(`${line}\nA`))).toMatch(/^1:\d+ (?:bad-color|bad-option|unclosed-quote)/),
)

test.each(['__proto__', 'constructor', 'toString', 'hasOwnProperty'])('%s is a name like any other', (name) => {
  const block = `${name} = {${name}, x}\nB = {x}\nhighlight: ${name}\ncolors: ${name} = red`
  expect(clean(block).settings.colors).toEqual(['red', undefined])
  expect(reread(render(block)).sets).toEqual([name, 'B'])
  expect(clean(`${name}: 4`, {}, { meta: `${name}=x` }).sets).toEqual([name])
  expect(clean(name, { colors: { B: 'red' } }).settings.colors).toEqual([undefined])
  expect(clean('data: a.json', {}, file(`[{"name": "ann", "${name}": 1}]`)).sets).toEqual([name])
  expect(said(errors(`A = ${name}(0, 0, 1)\nhighlight: ${name}`))).not.toBe('')
})

test('no character that XML forbids reaches the figure', () => {
  const odd = 'a\x00\x01\x08\x0b\x1b\x7f\x9f\ud800\ufffe\uffffb'
  const options = ['title', 'alt', 'caption', 'universe', 'outside'].map((name) => `${name}: ${odd}\n`).join('')
  const { html } = render(`${options}${odd} = {${odd}} "${odd}\\u0001\\udc00"`)
  expect(html).not.toMatch(/[^\n\u0020-\u007e\u00a0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u)
  expect(render('A', { caption: '&#1;&#xB;&#xFFFF;' }).html).not.toMatch(/[^\n\u0020-\ufffd]/)
})
