import type { Code, Html } from 'mdast'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { VFile } from 'vfile'
import { expect, test } from 'vitest'
import euler from '../../src/hosts/remark.js'
import { fence } from './support.js'

/** What Svelte is given for a block. `prepare` is what mdsvex does to the block before a plugin sees it. */
function forSvelte(source: string, prepare = (code: string) => code): string {
  const contents = fence(source)
  const processor = unified().use(remarkParse).use(euler)
  const tree = processor.parse(contents)
  const code = tree.children[0] as Code
  code.value = prepare(code.value)
  processor.runSync(tree, Object.assign(new VFile(), { contents, filename: 'page.svx' }))
  return (tree.children[0] as Html).value
}

const REFERENCES = { '<': '&lt;', '>': '&gt;', '{': '&#123;', '}': '&#125;' }
const escaped = (code: string) => code.replace(/[<>{}]/g, (sign) => REFERENCES[sign])

test('braces stay text, in a label, a caption and an attribute', () => {
  const markup = forSvelte('title: {title}\ncaption: Use {x} or {{ y }}\n"{name}" = 3')
  expect(markup).toContain('>&#x7B;name&#x7D;</text>')
  expect(markup).toContain('>Use &#x7B;x&#x7D; or &#x7B;&#x7B; y &#x7D;&#x7D;</figcaption>')
  expect(markup).toContain('aria-label="&#x7B;title&#x7D;"')
  expect(markup.replaceAll("{' '}", ' ')).not.toMatch(/[{}]/)
})

test('the spaces round a styled word are kept', () => {
  expect(forSvelte('caption: One **bold** word\nA')).toContain("One{' '}<strong>bold</strong>{' '}word")
})

test('a block that mdsvex has escaped is read as it was typed', () => {
  const source = 'caption: 2 > 1\nCats = {tom}\nPets = {tom, rex}\nCats < Pets'
  expect(forSvelte(source, escaped)).toBe(forSvelte(source))
})

test('a reference that the author typed is not taken for a brace', () => {
  expect(forSvelte('"&#123;x&#125;" = 3', escaped)).toContain('>&#x26;#123;x&#x26;#125;</text>')
})
