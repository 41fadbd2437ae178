import { join } from 'node:path'
import MarkdownIt from 'markdown-it'
import { expect, test } from 'vitest'
import euler from '../../src/hosts/markdown-it.js'
import { fence, folderWith, sizes } from './support.js'

test('keeps Vue out of the figure and the error box', () => {
  const html = new MarkdownIt().use(euler, { onError: 'inline', onWarning: 'silent' }).render(fence('A') + fence(''))
  expect(html).toMatch(/^<figure [^>]*v-pre.*<div [^>]*v-pre/s)
})

test('is out of reach of a plugin that wraps fences', () => {
  const md = new MarkdownIt().use(euler)
  md.renderer.rules.fence = () => '<wrapped>'
  expect(md.render(`${fence('A')}\`\`\`js\n\`\`\``)).toMatch(/^<figure.*<\/figure>\n<wrapped>$/s)
})

const hrefsIn = (html: string) => new Set([...html.matchAll(/href="(.*?)"/g)].map(([, href]) => href))

test('encodes a link as it does those of the prose', () => {
  const md = new MarkdownIt().use(euler)
  const link = '[Menu](https://bücher.example/café.md)'
  const encoded = new Set(['https://xn--bcher-kva.example/caf%C3%A9.md'])
  expect(hrefsIn(md.render(link))).toEqual(encoded)
  expect(hrefsIn(md.render(fence(`caption: ${link}\nA`)))).toEqual(encoded)
})

test('passes the links of a caption and a label through the host’s own `normalizeLink`', () => {
  const md = new MarkdownIt().use(euler)
  md.normalizeLink = (url) => url.replace(/^\.(.*)\.md$/, '/base$1')
  const html = md.render(fence('caption: [One](./one.md)\nmarkdown: true\n"[Two](./two.md)" = 3'))
  expect(hrefsIn(html)).toEqual(new Set(['/base/one', '/base/two']))
})

test('takes the path from Eleventy, which needs no v-pre', () => {
  const root = folderWith({ 'src/orders.csv': sizes(31) })
  const env = { eleventy: {}, page: { inputPath: join(root, 'src/doc.md') } }
  const html = new MarkdownIt().use(euler, { root }).render(fence('data: orders.csv'), env)
  expect(html).toContain('>31<')
  expect(html).not.toContain('v-pre')
})

test('takes the real path from VitePress, and tells it what to watch', () => {
  const root = folderWith({ 'real/orders.csv': sizes(31) })
  const env = { path: join(root, 'rewritten/doc.md'), realPath: join(root, 'real/doc.md'), includes: [] }
  new MarkdownIt().use(euler, { root }).render(fence('data: orders.csv'), env)
  expect(env.includes).toEqual([join(root, 'real/orders.csv')])
})
