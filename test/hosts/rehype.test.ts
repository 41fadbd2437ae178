import rehypeParse from 'rehype-parse'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { render } from '../../src/core.js'
import rehypeEuler from '../../src/hosts/rehype.js'
import { fence, thrownBy, withoutEuler } from './support.js'

const fromHtml = (html: string) =>
  String(unified().use(rehypeParse, { fragment: true }).use(rehypeEuler).use(rehypeStringify).processSync(html))
const titled = fence('A & B', 'title="From the meta"')
const titledFigure = () => render('A & B', { title: 'From the meta' }).html

test('works after rehype-sanitize', () => {
  expect(String(withoutEuler().use(rehypeSanitize).use(rehypeEuler).processSync(titled))).toBe(titledFigure())
})

test('reads the meta from the file when an earlier plugin has dropped it', () => {
  const dropMeta = () => (tree) => void delete tree.children[0].children[0].data
  expect(String(withoutEuler().use(dropMeta).use(rehypeEuler).processSync(titled))).toBe(titledFigure())
})

test('works on HTML, with the meta in `metastring` and the text in pieces', () => {
  const code = `<code class="x language-euler" metastring='title="From the meta"'><b>A</b> &amp; B\n</code>`
  expect(fromHtml(`<div><pre>\n  ${code}\n</pre></div>`)).toBe(`<div>${titledFigure()}</div>`)
})

test('leaves inline code alone', () => {
  const html = '<p><code class="language-euler">A</code></p>'
  expect(fromHtml(html)).toBe(html)
})

test('points at the slip in HTML', () => {
  const html = '<p>Text.</p>\n<pre><code class="language-euler">A\nlayout: squares</code></pre>'
  expect(thrownBy(() => fromHtml(html))).toMatchObject({ line: 3, column: 9 })
})
