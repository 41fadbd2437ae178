import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import loader from '../../../src/hosts/watch/loader.js'
import { fence, folderWith } from '../support.js'

function dependencies(markdown: string) {
  const folder = folderWith({ 'a.csv': '', 'two words.csv': '' })
  const found: string[] = []
  const context = {
    resourcePath: join(folder, 'doc.mdx'),
    addDependency: (path: string) => found.push(relative(folder, path)),
    addMissingDependency: (path: string) => found.push(`missing ${relative(folder, path)}`),
  }
  expect(loader.call(context, markdown)).toBe(markdown)
  return found
}

test.each([
  [fence('data: ./a.csv'), ['a.csv']],
  [fence('caption: x\nData: "two words.csv"') + fence('data: b.csv'), ['two words.csv', 'missing b.csv']],
  [fence('show: counts', 'title="x" data="a.csv"'), ['a.csv']],
  ['> - ~~~euler\r\n>   data: a.csv\r\n>   ~~~\r\n', ['a.csv']],
  ['<Tab>\n      ```euler\n      data: a.csv\n      ```\n</Tab>', ['a.csv']],
  [fence('data: a.csv\n---\ndata: b.csv'), ['a.csv', 'missing b.csv']],
  [fence('Leaf = ./leaf.txt\n---\nRoot = ./root.txt'), ['missing leaf.txt', 'missing root.txt']],
  [fence('Leaf = {a}\noutside: ./rest.txt'), ['missing rest.txt']],
  ['> ```euler\n> data: a.csv', ['a.csv']],
  [`${fence('A')}\`\`\`yaml\ndata: a.csv\n\`\`\`\n`, []],
])('finds the data files of %j', (markdown, expected) => {
  expect(dependencies(markdown)).toEqual(expected)
})

test('reads the saved page, where another loader has compiled it', () => {
  const folder = folderWith({ 'a.csv': '', 'doc.mdx': fence('data: a.csv') })
  const found: string[] = []
  const context = { resourcePath: join(folder, 'doc.mdx'), addDependency: (path: string) => found.push(path) }
  expect(loader.call(context, 'export default 1')).toBe('export default 1')
  expect(found).toEqual([join(folder, 'a.csv')])
})
