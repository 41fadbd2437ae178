import { relative } from 'node:path'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
import { VFile } from 'vfile'
import { expect, test } from 'vitest'
import { render } from '../../src/core.js'
import euler from '../../src/hosts/remark.js'
import { FORMS, fence, folderWith, sizes, withRemark } from './support.js'

const LINKED = [
  'heading: See [one](./one.md)',
  'caption: "As" in [*two*](./two.md "Two")',
  'markdown: true',
  '"[Three](./three.md)" = 3',
  '---',
  'caption: [Four](./four.md)',
].join('\n')

test('a later plugin finds every link as it finds those of the prose', () => {
  const resolve = () => (tree) =>
    visit(tree, 'link', (link) => {
      link.url = link.url.replace(/^\.(.*)\.md$/, '/base$1')
    })
  const html = String(
    unified().use([remarkParse, euler, resolve, remarkRehype, rehypeStringify]).processSync(fence(LINKED)),
  )
  const hrefs = new Set([...html.matchAll(/href="(.*?)"/g)].map(([, href]) => href))
  expect(hrefs).toEqual(new Set(['/base/one', '/base/two', '/base/three', '/base/four']))
})

test.each(FORMS)('links leave the figure as `render` writes it, with %s', (_, draw) => {
  const plain = (html: string) => html.replace(' v-pre', '').replaceAll('&#x27;', "'").trim()
  expect(plain(draw(fence(LINKED)))).toBe(plain(render(LINKED).html))
})

test('a file with no working directory finds its data', () => {
  const root = folderWith({ 'orders.csv': sizes(31) })
  const file = new VFile({ value: fence('data: orders.csv'), path: relative('.', `${root}/doc.md`) })
  file.cwd = undefined
  expect(String(withRemark({ root }).processSync(file))).toContain('>31<')
})

test.each([
  ['Docusaurus', { compilerName: 'client' }, {}],
  ['Rspress', {}, { pageMeta: {} }],
])('%s finds the links, though its own plugins come first', (_, data, settings) => {
  const found: string[] = []
  const collect = () => (tree) => visit(tree, 'link', ({ url }) => void found.push(url))
  const processor = unified().use([remarkParse, collect, euler, remarkRehype, rehypeStringify]).data(settings)
  const value = fence('id: pets\ncaption: [One](./one.md)\nA') + fence('id: pets\nB')
  expect(String(processor.processSync({ value, data }))).toMatch(/id="pets".*id="pets-2"/s)
  expect(found).toEqual(['./one.md'])
})

test.each(FORMS)('the description of a figure of panels is spelt as ARIA spells it, with %s', (_, draw) => {
  expect(draw(fence('alt: Both\n---\nA\n---\nB'))).toContain('aria-description="Both"')
})
