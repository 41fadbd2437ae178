import { toHtml } from 'hast-util-to-html'
import { expect, test } from 'vitest'
import { captionOf } from '../../src/figure/caption.js'

test('emphasis, code and links are Markdown', () => {
  expect(toHtml(captionOf('*a* **b** `c` [d](/e "f") <https://example.org>'))).toBe(
    '<em>a</em> <strong>b</strong> <code>c</code> <a href="/e" title="f">d</a> <a href="https://example.org">https://example.org</a>',
  )
})

test.each([
  '<script>alert(1)</script>',
  '<img src=x onerror=alert(1)>',
  '[a](javascript:alert(1))',
  '[a](JaVa&#9;Script:alert(1))',
  '[a](javascript&colon;alert(1))',
  '[a](data:text/html,x)',
  '<javascript:alert(1)>',
  '{{ a < b }} & {c}',
  '# 1. not a heading & <b>',
  '> 1 & 2',
  '[a]: b',
])('%s stays as typed', (text) => {
  const nodes = captionOf(text)
  expect(nodes.map(({ type }) => type)).not.toContain('element')
  expect(nodes.map(({ value }) => value).join('')).toBe(text)
})

test('an image is not fetched', () => {
  expect(toHtml(captionOf('![a](b.png)'))).not.toContain('<img')
})
