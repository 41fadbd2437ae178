import { join } from 'node:path'
import remarkMdx from 'remark-mdx'
import { describe, expect, test } from 'vitest'
import { captureLog, DOUBTFUL, FORMS, fence, folderWith, thrownBy, withRehype, withRemark } from '../support.js'

/** Where the word that every document here gets wrong stands. */
function placeOfSlip(text: string) {
  const lines = text.split(/\r\n?|\n/)
  const index = lines.findIndex((line) => line.includes('squares'))
  return { line: index + 1, column: lines[index].indexOf('squares') + 1 }
}

const DOCUMENTS = Object.entries({
  plain: 'Text.\n\n```euler\nA\nlayout: squares\n```\n',
  'blank lines': '```euler\n\n\nA\n\n  layout:  squares  \n```\n',
  'an indented fence': '   ```euler\n A\n layout: squares\n   ```\n',
  'a list': '1. One\n\n   - ```euler\n     A\n       layout: squares\n     ```\n',
  'a quote': '> > ```euler\n> > A\n>>layout: squares\n> > ```\n',
  CRLF: 'Text.\r\n\r\n> ```euler\r\n> A\r\n> layout: squares\r\n> ```\r\n',
  CR: 'Text.\r\r```euler\rA\rlayout: squares\r```\r',
  tabs: '-\t```euler\n\tA\n\t\tlayout:\tsquares\n\t```\n',
  'a tab that is half used up': '- ```euler\n\tA\n\tlayout: squares\n  ```\n',
  'no closing fence': '```euler\nA\nlayout: squares',
  'a meta': 'Text.\n\n```euler  title="x" layout=squares\nA\n```\n',
  'a meta in a list': '> - ~~~~ euler\tlayout=squares \r\n>   A\r\n>   ~~~~\r\n',
  'a meta with escapes': '```euler title="a \\* &amp; &#x1F600; &nope; b" layout=squares\nA\n```\n',
})

describe.each(FORMS)('%s points at the slip', (_, toHtml) => {
  test.each(DOCUMENTS)('with %s', (_, text) => {
    expect(thrownBy(() => toHtml(text))).toMatchObject(placeOfSlip(text))
  })

  test('or at the fence, for the block as a whole', () => {
    expect(thrownBy(() => toHtml('Text.\n\n> ```euler title="x"\n> ```'))).toMatchObject({ line: 3, column: 3 })
  })

  test.each([
    ['cut off the front matter', (body: string) => body.trim()],
    ['expanded an include', (body: string) => `Many\n\nmore\n\nlines\n\nof\n\ntext.\n${body}`],
  ])('in the saved file, when the host has %s', (_, prepare) => {
    const body = `\nText.\n\n${fence('A\nlayout: squares')}`
    const saved = `---\ntitle: Pets\n---\n${body}`.replaceAll('\n', '\r\n')
    const path = join(folderWith({ 'doc.md': saved }), 'doc.md')
    expect(thrownBy(() => toHtml(prepare(body), {}, path))).toMatchObject(placeOfSlip(saved))
  })

  test('in each of two equal blocks below long front matter', () => {
    const log = captureLog()
    const body = fence(DOUBTFUL) + fence(DOUBTFUL)
    toHtml(body, {}, join(folderWith({ 'doc.md': `---\n${'key: value\n'.repeat(8)}---\n${body}` }), 'doc.md'))
    expect(log).toEqual([expect.stringContaining('doc.md:13:1'), expect.stringContaining('doc.md:17:1')])
  })
})

test.each([withRemark, withRehype])('inside an MDX element, with %o', (processor) => {
  const text = '<Tabs>\n  <Tab>\n      ```euler\n      A\n      layout: squares\n      ```\n  </Tab>\n</Tabs>\n'
  expect(thrownBy(() => processor().use(remarkMdx).processSync(text))).toMatchObject(placeOfSlip(text))
})

test('a generated block has the places of its own text', () => {
  const tree = { type: 'root', children: [{ type: 'code', lang: 'euler', value: 'A\nlayout: squares' }] }
  expect(thrownBy(() => withRemark().runSync(tree))).toMatchObject({ line: 2, column: 9 })
})
