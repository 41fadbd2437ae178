/** Gives numbers in [0, 1). */
export type Random = () => number

/** A Weyl sequence through a 32-bit mixer. Any finite number is a seed, and near seeds give unrelated streams. */
export function seededRandom(seed: number): Random {
  let state = 0
  for (const char of String(seed)) state = Math.imul(state ^ char.charCodeAt(0), 0x01000193) + 1
  return () => {
    state = (state + 0x9e3779b9) | 0
    const a = Math.imul(state ^ (state >>> 16), 0x85ebca6b)
    const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35)
    return ((b ^ (b >>> 16)) >>> 0) / 2 ** 32
  }
}
