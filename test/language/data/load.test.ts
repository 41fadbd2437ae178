import { expect, test } from 'vitest'
import { clean, errors, file, range, read, said } from '../support.js'

const text = 'Café €,Œuvre\nx,y\ny,z'
const utf16 = (content) => Buffer.from(content, 'utf16le')

test.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['decomposed UTF-8', Buffer.from(text.normalize('NFD'))],
  ['UTF-16 LE', utf16(`\ufeff${text}`)],
  ['UTF-16 BE', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16 LE without a mark', utf16(text)],
  ['UTF-16 BE without a mark', utf16(text).swap16()],
  ['Windows-1252', Buffer.from(text.replace('€', '\x80').replace('Œ', '\x8c'), 'latin1')],
])('%s', (_, bytes) => expect(clean('data: a.csv', {}, file(bytes)).sets).toEqual(['Café €', 'Œuvre']))

test('another code page gets a warning, and a binary file an error', () => {
  const cyrillic = Buffer.from('\xca\xee\xf8\xea\xe8,B\nx,x', 'latin1')
  expect(said(read('data: a.csv', {}, file(cyrillic)).warnings)).toMatch(/data-encoding/)
  expect(said(errors('data: a.csv', {}, file('MZ\x03\x04\x14\0\0\0\x08\0a')))).toMatch(/data-encoding/)
})

test('the path reaches the host as written, from the block or the meta', () => {
  const paths = []
  const readData = (path) => paths.push(path) && Buffer.from(text)
  clean('data: ./my data/a.CSV', {}, { readData })
  clean('data: "../a #1.tsv"', {}, { readData })
  clean('data: "data\\new.csv"', {}, { readData })
  clean('', {}, { readData, meta: 'data=b.csv' })
  expect(paths).toEqual(['./my data/a.CSV', '../a #1.tsv', 'data\\new.csv', 'b.csv'])
})

test.each(['https://example.com/a.csv', '//example.com/a.csv', 'file:///a.csv', '\\\\server\\a.csv'])(
  '%s is not fetched',
  (url) => {
    const readData = () => expect.unreachable()
    expect(said(errors(`data: ${url}`, {}, { readData }))).toMatch(/^1:7 data-url/)
  },
)

test('what the host throws is reported at the line, and brings no other errors', () => {
  const readData = () => {
    throw Object.assign(new Error('It is not there.'), { hint: 'Look again.' })
  }
  expect(said(errors('highlight: A\ndata: a.csv\nB = "x"', {}, { readData }))).toBe(
    '2:7 data-unreadable It is not there. Look again.',
  )
})

test('without a host that reads files, data: is an error', () => {
  expect(said(errors('data: a.csv'))).toMatch(/data-unavailable/)
})

test('other kinds of file are never quoted', () => {
  expect(said(errors('data: .env', {}, file('KEY,secret')))).toMatch(/^1:7 data-format (?!.*secret)/)
})

test('a block with data takes no member lists', () => {
  expect(said(errors('data: a.csv\nA = {x}', {}, file(text)))).toMatch(/^2:1 members-with-data/)
})

test('a long file is read to its end', () => {
  const rows = range(20_000, (i) => `item ${i},${i % 2},${i % 4 < 2 ? 1 : 0}`).join('\n')
  expect(clean('data: a.csv', {}, file(`name,A,B\n${rows}`)).sizes).toEqual({ A: 5000, B: 5000, 'A&B': 5000 })
  expect(said(errors('data: a.csv', {}, file(`name,A,B\n${rows}\nlast,1,?`)))).toMatch(/line 20002/)
})

test('the Ctrl-Z that ends a DOS file is no row', () => {
  expect(clean('data: a.csv', {}, file('zone,size\r\nA,3\r\nB,4\r\n\x1a')).sizes).toEqual({ A: 3, B: 4 })
})

test('a file with more members than are kept one by one gives the same counts, lists and warnings', () => {
  const content = file(`A,B\n${range(60_000, (i) => `g${i},${i < 3 ? `g${i}` : ''}`).join('\n')}\nTp53,TP53`)
  const { sizes, members, warnings } = read('data: a.csv\nshow: members', {}, content)
  expect(sizes).toEqual({ A: 59_998, 'A&B': 3, B: 1 })
  expect(members).toMatchObject({ 'A&B': ['g0', 'g1', 'g2'], B: ['TP53'], A: { length: 59_998 } })
  expect(said(warnings)).toMatch(/^[^\n]*“TP53” and “Tp53” differ only in case[^\n]*$/)
  expect(read('data: a.csv', {}, content).sizes).toEqual(sizes)
})

test('long lists in JSON are read to their ends', () => {
  const lists = JSON.stringify({ A: range(4500, (i) => `g,${i}`), B: ['g,4499'] })
  expect(clean('data: a.json', {}, file(lists)).sizes).toEqual({ A: 4499, 'A&B': 1 })
  expect(said(errors('data: a.json', {}, file(lists.replace('"g,4400"', 'oops'))))).toMatch(/bad-json/)
  const columns = JSON.stringify({ A: range(4500, () => true), B: range(4500, (i) => i === 4499) })
  expect(clean('data: a.json', {}, file(columns)).sizes).toEqual({ A: 4499, 'A&B': 1 })
})
