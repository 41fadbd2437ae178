import { expect, test } from 'vitest'
import { unfence } from '../../playground/fence.js'
import { pastedTableName } from '../../playground/tables.js'
import { gallery } from '../gallery.js'

test.each([
  ['name\tA\tB\r\nx\t1\t0\r\ny\t1\t1\r\n', 'pasted.tsv'],
  ['Mammals\tFliers\ndog\tbat\n\tbee', 'pasted.tsv'],
  ['zone,size\nA,2\nA & B,1', 'pasted.csv'],
  ['name;A\n"a = {b}";1\n"c < d";0', 'pasted.csv'],
  ['| name | A |\n|---|---|\n| x | 1 |', 'pasted.txt'],
  ['{"A": ["x"]}', 'pasted.json'],
  ['[{"sets": ["A"], "size": 3}]', 'pasted.json'],
])('%j is a table', (text, name) => expect(pastedTableName(text)).toBe(name))

test.each([
  'a, b, c',
  'venn-beta\n  union A,B\n  union B,C\n  union A,C',
  '\tA\n\tB\n\tA & B',
  'A, B < C\nD, E < C',
  'A,B<C\nD,E<C',
  'A: 1,200\nB: 3,400',
  'In store: 1,200\nOn line: 3,400\nIn store & On line: 1,100',
  'A\t= 1\nB\t= 2',
  'venn: A, B\nhighlight: A | B',
])('%j is not', (text) => expect(pastedTableName(text)).toBeUndefined())

test('no block of the gallery is taken for a table, with its fence or without', () => {
  for (const { source } of gallery)
    for (const text of [source, `\`\`\`euler\n${source}\n\`\`\``]) {
      expect(pastedTableName(text), text).toBeUndefined()
      expect(unfence(text).source.trim()).toBe(source.trim())
    }
})
