import { LruCache } from './lru-cache.js'

const logged = new LruCache<true>(10_000)

/** Sites transform a page more than once, as for the server and for the client. */
export function logOnce(line: string): void {
  if (logged.get(line)) return
  logged.set(line, true)
  console.warn(line)
}
