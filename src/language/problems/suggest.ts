import leven from 'leven'

const letters = (word: string): string => [...word].sort().join('')

/** The number of typos between two words, where two letters swapped are one. */
export function typosBetween(a: string, b: string): number {
  if (Math.abs(a.length - b.length) > 3 || a.length > 64) return Number.POSITIVE_INFINITY
  const distance = leven(a, b)
  return distance === 2 && letters(a) === letters(b) ? 1 : distance
}

/** The candidate that a word was probably meant to be. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined
  let fewest = word.length < 3 ? 1 : word.length < 6 ? 2 : word.length < 10 ? 3 : 4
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
