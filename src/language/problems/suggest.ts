import leven from 'leven'

/** A word may have one typo for each of these lengths that it reaches. */
const TYPO_LENGTHS = [3, 6, 10]
/** Comparing takes quadratic time, and nobody types a longer name. */
const LONGEST_WORD = 64

const letters = (word: string): string => [...word].sort().join('')

/** The number of typos between two words, where two letters swapped are one. */
export function typosBetween(a: string, b: string): number {
  if (Math.abs(a.length - b.length) > TYPO_LENGTHS.length || a.length > LONGEST_WORD) return Number.POSITIVE_INFINITY
  const distance = leven(a, b)
  return distance === 2 && letters(a) === letters(b) ? 1 : distance
}

/** The candidate that a word was probably meant to be. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined
  let fewest = 1 + TYPO_LENGTHS.filter((length) => word.length >= length).length
  for (const candidate of candidates) {
    const typos = typosBetween(word.toLowerCase(), candidate.toLowerCase())
    if (typos < fewest) [best, fewest] = [candidate, typos]
  }
  return best
}

export function didYouMean(word: string, candidates: Iterable<string>, otherwise: string): string {
  const best = closest(word, candidates)
  return best === undefined ? otherwise : `Did you mean \`${best}\`?`
}
