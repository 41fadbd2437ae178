import { seededRandom } from '../dist/numerics/random.js'
import { BLOCKS, DATA_LINES, DOCUMENTS, EXPRESSIONS, MERMAID, METAS, PANELS, PIECES, TABLES } from './samples.mjs'

/** Long enough to show up a parser that is not linear, and within the limit of a block. */
const LONG = 80_000

const pick = (random, items) => items[Math.floor(random() * items.length)]

function damage(random, text, others) {
  const at = Math.floor(random() * (text.length + 1))
  const [before, after] = [text.slice(0, at), text.slice(at)]
  const length = 1 + Math.floor(random() * random() * 12)
  const roll = random()
  if (roll < 0.001) {
    const unit = random() < 0.5 && after ? after.slice(0, length) : pick(random, PIECES) + pick(random, PIECES)
    const numbered = random() < 0.3
    const copies = Array.from({ length: LONG / (unit.length + (numbered ? 4 : 0)) }, (_, i) =>
      numbered ? unit + i : unit,
    )
    return before + copies.join('') + after
  }
  if (roll < 0.4) return before + pick(random, PIECES) + after
  if (roll < 0.55) return before + pick(random, PIECES) + after.slice(length)
  if (roll < 0.75) return before + after.slice(length)
  if (roll < 0.82) return before + after.slice(0, length) + after
  if (roll < 0.85) return before
  return `${text}\n${pick(random, pick(random, others).split('\n'))}`
}

function damaged(random, samples) {
  let text = pick(random, samples)
  for (let left = Math.floor(random() * random() * 8); left >= 0; left--) text = damage(random, text, samples)
  return text
}

function encode(random, text) {
  const bytes = Buffer.from(
    random() < 0.2 ? `\ufeff${text}` : text,
    random() < 0.8 ? 'utf8' : pick(random, ['utf16le', 'latin1']),
  )
  if (random() < 0.05) bytes[Math.floor(random() * bytes.length)] = random() * 256
  return bytes
}

function withData(random, path, samples) {
  const lines = DATA_LINES.filter(() => random() < 0.07)
  return { source: [`data: ${path}`, ...lines].join('\n'), data: encode(random, damaged(random, samples)) }
}

const MAKERS = {
  block: (random) => ({ source: damaged(random, BLOCKS), data: Buffer.from('x\ny\n') }),
  panels: (random) => ({ source: damaged(random, PANELS), data: Buffer.from(TABLES[0]) }),
  mermaid: (random) => ({ source: damaged(random, MERMAID) }),
  meta: (random) => ({ source: 'A = 2\nA & B = 1', meta: damaged(random, METAS), data: Buffer.from(TABLES[1]) }),
  expression: (random) => ({
    source: `venn: A, B, C, Anti-CCP\nuniverse: U\nhighlight: ${damaged(random, EXPRESSIONS)}`,
  }),
  table: (random) => withData(random, 'a.csv', TABLES),
  json: (random) => withData(random, 'a.json', DOCUMENTS),
}
const PARSERS = ['block', 'block', 'block', 'panels', 'mermaid', 'meta', 'expression', 'table', 'table', 'json']

/** A seed and an index always give the same case. */
export function caseAt(seed, index) {
  const parser = PARSERS[index % PARSERS.length]
  return { parser, ...MAKERS[parser](seededRandom(seed * 1e9 + index)) }
}
