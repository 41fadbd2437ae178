import { LruCache } from './lru-cache.js'

/** More warnings than a site has, and a bound on what a long-running server keeps. */
const REMEMBERED_LINES = 10_000

const logged = new LruCache<true>(REMEMBERED_LINES)

/** Sites transform a page more than once, as for the server and for the client. */
export function logOnce(line: string): void {
  if (logged.get(line)) return
  logged.set(line, true)
  console.warn(line)
}
