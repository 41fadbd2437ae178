/** How many of a 32-bit word's bits are set. */
export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555)
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

/** 1 for a count of 0, and 0 for any other. It has no branch for the processor to guess wrong. */
export const isZero = (count: number): number => (count - 1) >>> 31
