import { expect, test } from 'vitest'
import { draw } from '../../playground/draw.js'
import { fence } from '../../playground/fence.js'

const tables = new Map([['pets.csv', new Blob(['name,Cats,Dogs\na,1,0\nb,1,1\nc,0,1\n'])]])

test('a table is found by the last part of its path', async () => {
  const { figure, named } = await draw({ text: 'data: ../data/pets.csv', tables })
  expect(figure!.html).toContain('data-euler-label="Cats"')
  expect(named).toEqual(['pets.csv'])
})

test('a missing table is asked for by name', async () => {
  const { messages, named } = await draw({ text: '\ndata: ./other.csv', tables })
  expect(messages).toMatchObject([{ severity: 'error', line: 2, reason: expect.stringContaining('other.csv') }])
  expect(named).toEqual(['other.csv'])
})

test('a fence gives its options, and counts as a line', async () => {
  const drawn = await draw({ text: '```euler title="Mine"\nA\n```\n', tables })
  expect(drawn.figure!.html).toContain('aria-label="Mine"')
  const { messages } = await draw({ text: '\n~~~euler\nA\nlayout: squares', tables })
  expect(messages).toMatchObject([{ line: 4, column: 9 }])
})

test.each([
  ['A\n\n', '```euler\nA\n```\n'],
  ['```euler title=x\nA\n```', '```euler title=x\nA\n```\n'],
  ['caption: ```a```\nA', '````euler\ncaption: ```a```\nA\n````\n'],
])('%j is copied with one fence that holds it', (text, copied) => expect(fence(text)).toBe(copied))
