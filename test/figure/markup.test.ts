import { toHtml } from 'hast-util-to-html'
import { expect, test } from 'vitest'
import { element } from '../../src/figure/element.js'
import { HTML, markupOf, XML } from '../../src/figure/markup.js'
import { render } from '../../src/render.js'
import { gallery } from '../gallery.js'

const ODD = '<b> & "c" \'d\' `e` ]]>'
const others = [
  {
    name: 'odd text',
    source: `id: x\nlang: de\ncaption: [a](/b?c&d "${"e'"}") \`<\`\n${JSON.stringify(ODD)} = ${JSON.stringify(ODD)}`,
  },
  { name: 'dashes', source: `${[...'ABCDEFGHIJKL'].join(', ')} < All` },
]

test.each([...gallery, ...others])('$name is written as hast-util-to-html writes it', ({ source }) => {
  const { figure } = render(source)
  expect(markupOf(figure, HTML)).toBe(toHtml(figure))
})

test('XML has no bare sign where it allows none', () => {
  expect(markupOf(element('g', { ariaLabel: '<"&' }, ['<&]]>', element('path', {})]), XML)).toBe(
    '<g aria-label="&lt;&quot;&amp;">&lt;&amp;]]&gt;<path/></g>',
  )
})
