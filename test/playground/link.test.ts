import { expect, test } from 'vitest'
import { fitsLink, MAX_LINKED_BYTES, readFragment, writeFragment } from '../../playground/link.js'
import { MAX_BLOCK_BYTES } from '../../src/language/limits.js'

const tableOf = (size: number) => new Blob([new Uint8Array(size)])

test('a link gives back its text and the bytes of its tables', async () => {
  const text = '機械学習 & "a+b" = "🌍 #1"\n'
  const bytes = Uint8Array.of(0xff, 0xfe, 0, 65)
  const fragment = await writeFragment({ text, tables: new Map([['a+b & c=.csv', new Blob([bytes])]]) })
  const job = (await readFragment(fragment))!
  expect(job.text).toBe(text)
  expect(new Uint8Array(await job.tables.get('a+b & c=.csv')!.arrayBuffer())).toEqual(bytes)
})

test('a fragment with no block is no link, and a cut one is refused', async () => {
  expect(await readFragment('#top')).toBeUndefined()
  const fragment = await writeFragment({ text: 'Dogs < Mammals < Animals', tables: new Map() })
  await expect(readFragment(fragment.slice(0, -8))).rejects.toThrow()
})

test('a link unpacks to no more than the limits', async () => {
  const long = await writeFragment({ text: 'A'.repeat(MAX_BLOCK_BYTES + 1), tables: new Map() })
  await expect(readFragment(long)).rejects.toThrow(RangeError)
  const tables = new Map([['a.csv', tableOf(MAX_LINKED_BYTES)]])
  expect(fitsLink(tables)).toBe(true)
  expect((await readFragment(await writeFragment({ text: '', tables })))!.tables.size).toBe(1)
  tables.set('b.csv', tableOf(1))
  expect(fitsLink(tables)).toBe(false)
  await expect(readFragment(await writeFragment({ text: '', tables }))).rejects.toThrow(RangeError)
})
