import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { toHtml } from 'hast-util-to-html'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { renderBlock } from '../src/render.js'

const docs = readdirSync('docs', { recursive: true }).filter((file) => file.endsWith('.md'))
const pages = ['README.md', ...docs.map((file) => join('docs', file))]

/** Every node of a document, and of the Markdown that it shows in code blocks. */
function nodesOf(text) {
  const below = (node) => [
    node,
    ...(/^(md|markdown)$/.test(node.lang) ? nodesOf(node.value) : (node.children ?? []).flatMap(below)),
  ]
  return below(unified().use(remarkParse).parse(text))
}

const textOf = (node) => node.value ?? node.children.map(textOf).join('')

const anchorsOf = (page) =>
  nodesOf(readFileSync(page, 'utf8'))
    .filter(({ type }) => type === 'heading')
    .map((heading) =>
      textOf(heading)
        .toLowerCase()
        .replace(/[^\p{L}\p{N} -]/gu, '')
        .replaceAll(' ', '-'),
    )

describe.each(pages)('%s', (page) => {
  const nodes = nodesOf(readFileSync(page, 'utf8'))

  for (const { value, meta, position } of nodes.filter(({ lang }) => lang === 'euler'))
    test(`the block at line ${position.start.line} is drawn`, () => {
      const readData = (path) => readFileSync(join(dirname(page), path))
      const { figure, report, warnings } = renderBlock(value, {}, { meta: meta ?? undefined, readData })
      expect(toHtml(figure)).toMatch(/data-euler-(set|dot)=/)
      expect([report.lost, warnings]).toEqual([[], []])
    })

  test('its links lead somewhere', () => {
    const broken = nodes
      .flatMap(({ url }) => (url && !/^https?:/.test(url) ? url : []))
      .filter((url) => {
        const [path, anchor] = url.split('#')
        const target = path ? resolve(dirname(page), path) : page
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
      })
    expect(broken).toEqual([])
  })
})
