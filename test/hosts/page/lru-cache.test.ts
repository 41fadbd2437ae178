import { expect, test } from 'vitest'
import { LruCache } from '../../../src/hosts/page/lru-cache.js'

const kept = (recent: LruCache<number>) => [...'abcd'].filter((key) => recent.get(key) !== undefined).join('')

test('forgets what was used longest ago', () => {
  const recent = new LruCache<number>(3)
  for (const key of 'abc') recent.set(key, 0)
  recent.get('a')
  recent.set('d', 0, 2)
  expect(kept(recent)).toBe('ad')
})

test('a replaced entry weighs once', () => {
  const recent = new LruCache<number>(3)
  for (const key of 'abbbc') recent.set(key, 0)
  expect(kept(recent)).toBe('abc')
})

test('an entry above the capacity drops its older self and nothing else', () => {
  const recent = new LruCache<number>(3)
  for (const key of 'ab') recent.set(key, 0)
  recent.set('b', 1, 4)
  expect(kept(recent)).toBe('a')
})
