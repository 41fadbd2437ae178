import { describe, expect, test } from 'vitest'
import { render } from '../../../src/core.js'
import { captureLog, DOUBTFUL, FORMS, fence, thrownBy, withRemark } from '../support.js'

describe.each(FORMS)('%s', (form, toHtml) => {
  test('gives the figure that render gives', () => {
    const source = 'caption: A *small* survey\nA = 3\nB = 4\nA & B = 1'
    expect(toHtml(fence(source)).replace(' v-pre', '').trim()).toBe(render(source).html)
  })

  test('finds blocks in lists and quotes, and with tildes', () => {
    const html = toHtml('- ```euler\n  A\n  ```\n\n> 1. ~~~~ euler\n>    B\n>    ~~~~\n')
    expect(html).toMatch(/<li>\s*<figure.*data-euler-set="A".*<blockquote>.*<li>\s*<figure.*data-euler-set="B"/s)
    expect(html).not.toContain('<pre')
  })

  test('leaves other code alone', () => {
    const html = toHtml(
      `\`\`\`js euler\nA\n\`\`\`\n\n\`\`\`eulerian\nA\n\`\`\`\n\n~~~md\n${fence('A')}~~~\n\n    A\n\n\`euler\``,
    )
    expect(html.match(/<pre>/g)).toHaveLength(4)
    expect(html).not.toContain('<figure')
  })

  test('the meta overrides the plugin, and the block the meta', () => {
    const title = (text: string) => /aria-label="(.*?)"/.exec(toHtml(text, { title: 'Plugin' }))![1]
    expect(title(fence('A'))).toBe('Plugin')
    expect(title(fence('A', 'showLineNumbers {1,3} title="The meta"'))).toBe('The meta')
    expect(title(fence('title: Block\nA', 'title="The meta"'))).toBe('Block')
  })

  test('refuses bad options with no block in sight', () => {
    expect(() => toHtml('Text.', { layout: 'squares' })).toThrow(/layout/)
  })

  test('numbers a repeated id within a document, and only there', () => {
    const ids = (text: string) => [...toHtml(text).matchAll(/ id="(.*?)"/g)].map(([, id]) => id)
    const block = fence('id: pets\nA')
    expect(ids(block + fence('id: pets-2\nA') + block)).toEqual(['pets', 'pets-2', 'pets-3'])
    expect(ids(block)).toEqual(['pets'])
  })

  test('throws all errors of a block at once, each with its place', () => {
    const error = thrownBy(() => toHtml(`Text.\n\n${fence('layout: squares\nA\ntable: chair')}`, {}, 'doc.md'))
    expect(error).toMatchObject({
      line: 4,
      column: 9,
      fatal: true,
      source: 'remark-euler',
      cause: { name: 'EulerError' },
    })
    expect(error.message).toMatch(/^doc\.md:4:9: .*squares.*circles.*\ndoc\.md:6:8: .*chair/)
  })

  test("onError: 'inline' shows the message and the source as text, and goes on", () => {
    const log = captureLog()
    const html = toHtml(fence('layout: <b>squares</b>\nA') + fence('B'), { onError: 'inline' })
    expect(html).toMatch(
      /class="euler-error".*Line 2, column 9: .*<pre><code>```euler\nlayout: &#x3C;b>squares.*<figure/s,
    )
    expect(html).not.toContain('<b>')
    expect(log).toEqual([expect.stringContaining('2:9: ')])
  })

  test('logs a warning once, however often its document is transformed', () => {
    const log = captureLog()
    for (const path of ['one', 'one', 'two']) toHtml(fence(DOUBTFUL), {}, `${form}/${path}.md`)
    expect(log).toEqual(['one', 'two'].map((path) => expect.stringContaining(`${form}/${path}.md:3:1: `)))
  })

  test('onWarning silences a warning, or throws it', () => {
    const log = captureLog()
    expect(toHtml(fence(DOUBTFUL), { onWarning: 'silent' })).toContain('<figure')
    expect(thrownBy(() => toHtml(fence(DOUBTFUL), { onWarning: 'throw' }))).toMatchObject({ line: 3, fatal: true })
    expect(log).toEqual([])
  })
})

test('a warning is attached to the file, also when the figure comes from the cache', () => {
  const { messages } = withRemark({ onWarning: 'silent' }).processSync(`${fence(DOUBTFUL)}\n${fence(DOUBTFUL)}`)
  const { ruleId } = render(DOUBTFUL).warnings[0]
  expect(messages).toMatchObject(
    [3, 8].map((line) => ({ line, column: 1, ruleId, source: 'remark-euler', fatal: false })),
  )
})
