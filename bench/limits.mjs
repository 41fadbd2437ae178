// The largest blocks that are allowed, each in a process of its own so that its memory can be told.
import { familyNames } from './families.mjs'
import { inNewProcess } from './timing.mjs'

const SET_COUNTS = [13, 128]

export function benchLimits(seed) {
  const run = (...args) => inNewProcess('one-block.mjs', ...args, seed)
  return Object.fromEntries(
    familyNames.flatMap((name) => SET_COUNTS.map((count) => [`${name} of ${count}`, run(name, count)])),
  )
}
