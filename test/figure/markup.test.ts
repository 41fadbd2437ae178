import { toHtml } from 'hast-util-to-html'
import { toHast } from 'mdast-util-to-hast'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { HTML, markupOf, XML } from '../../src/figure/markup.js'
import { element } from '../../src/paint/element.js'
import { render } from '../../src/render.js'
import { gallery } from '../gallery.js'

const ODD = '<b> & "c" \'d\' `e` ]]>'
const others = [
  {
    name: 'odd text',
    source: `id: x\nlang: de\ncaption: [a](/b?c&d "${"e'"}") \`<\`\n${JSON.stringify(ODD)} = ${JSON.stringify(ODD)}`,
  },
  { name: 'dots and steps', source: 'look: heat\nA = 3\nB = 2\nA & B = 1\nhighlight: A' },
  { name: 'dashes', source: `${[...'ABCDEFGHIJKL'].join(', ')} < All` },
]

test.each([...gallery, ...others])('$name is written as hast-util-to-html writes it', ({ source }) => {
  const { figure } = render(source)
  expect(markupOf(figure, HTML)).toBe(toHtml(figure))
})

const EVERY_CONSTRUCT = `# A & *b* **c** ~~d~~ \`<e>\`

[link](/a?b&c "it's") ![](x.png) ![alt](y.png "title") www.example.com [ref] <b>raw</b> one\\
two[^note] again[^note]

<!-- comment -->

> quote

3. three

- [x] done
- [ ] open

---

~~~js meta
a < b
~~~

| left | none |
|:--|---|
| 1 | |

[ref]: /ref
[^note]: A note.
`

test('a document is written as hast-util-to-html writes it', () => {
  const raw = { allowDangerousHtml: true }
  const tree = toHast(unified().use(remarkParse).use(remarkGfm).parse(EVERY_CONSTRUCT), raw)
  expect(markupOf(tree, HTML)).toBe(toHtml(tree, raw))
})

test('XML has no bare sign where it allows none', () => {
  expect(markupOf(element('g', { ariaLabel: '<"&' }, ['<&]]>', element('path', {})]), XML)).toBe(
    '<g aria-label="&lt;&quot;&amp;">&lt;&amp;]]&gt;<path/></g>',
  )
})
