import { cite } from '../../problems/cite.js'
import type { Name } from '../../text/scanner.js'
import type { DataRecorder } from '../data-recorder.js'
import { anyHolds, isBracketed, joinsKnown, joinsNames, splitCell } from '../table/cell-lists.js'
import { isPlaceholder, isTotalLabel } from '../table/vocabulary.js'

// How a file of sizes names its zones: `A & B`, or in words such as `A only`, `Both` and `Neither`.

const ONLY = /^(?:only|just)[ _](.+)$|^(.+?)[ _-]\(?only\)?$/i
const EVERY = /^(?:both|all(?: (?:three|four|five|\d|of them))?)$/i
const NO_SET = /^(?:neither|none(?: of (?:these|them|the above))?|outside)$/i
/** Signs that may join names, but are too common within names to be taken for it. */
const DOUBTFUL_SIGNS = ['/', '-', '_', ' x ', ' ', '']

/** What may name the whole in a row of its own. */
const WHOLE = /^(?:(?:grand )?total|union|overall)\b/i
const EXCEPT = /,? (?:but not|and not|not|without) /i

/** `&`, unless no zone has one and another sign joins names that also stand elsewhere. */
export function separatorOfZones(cells: readonly string[]): string {
  return anyHolds(cells, '&') ? '&' : ([',', ';', '|', '+'].find((sign) => joinsNames(cells, sign)) ?? '&')
}

/** Records a zone as a file names it, with its size and its text. */
type RecordZone = (cell: string, size: string | number, line: number, text?: string) => void

/** `cells` are the file's first zones, which show how it names them. */
export function zoneRecorderOf(cells: readonly string[], recorder: DataRecorder): RecordZone {
  const firsts = new Set(cells.map((cell) => cell.split(EXCEPT)[0]))
  const withoutOnly = (cell: string): string => {
    const [name, excepted] = cell.split(EXCEPT)
    return firsts.has(excepted) ? name : cell.replace(ONLY, '$1$2')
  }
  const separator = separatorOfZones(cells.map(withoutOnly))
  const split = (cell: string, line?: number): Name[] =>
    splitCell(cell, isBracketed(cell) && /[,"']/.test(cell) ? ',' : separator, recorder.at(line))
  const isWord = (cell: string): boolean => EVERY.test(cell) || NO_SET.test(cell) || isTotalLabel(cell)
  const singles = new Set(cells.filter((cell) => !isWord(cell) && split(cell).length === 1).map(withoutOnly))
  const listed = (cell: string): string => cell.replace(/^both /i, '').replace(/,? and |, /gi, ' and ')
  const isListed = (cell: string): boolean => joinsKnown(listed(cell), ' and ', singles)
  const sets = [...singles].filter((cell) => !isListed(cell))
  const meansEvery = (cell: string): boolean =>
    EVERY.test(cell) &&
    (/^both$/i.test(cell)
      ? sets.length === 2
      : sets.length > 2 && (/ /.test(cell) || cells.some(isListed) || cells.some((other) => ONLY.test(other))))
  // `Read only` is a set's name, unless another row speaks of `Read`.
  const dropsOnly = cells.some(
    (cell) =>
      meansEvery(cell) ||
      isListed(withoutOnly(cell)) ||
      (!singles.has(withoutOnly(cell)) && split(cell).some(({ text }) => singles.has(text))),
  )
  const inWords = cells.some((cell) => meansEvery(cell) || ONLY.test(cell))

  const overlapping = new Set(
    cells.map((cell) => split(cell)).flatMap((names) => (names.length > 1 ? names.map(({ text }) => text) : [])),
  )

  const doubt = (cell: string, how: string, line: number): void => {
    const hint = `Write zones as \`A\` for A only and \`A & B\` for an overlap, or put a set’s name in single quotes.`
    recorder.warnOnce(line, 'doubtful-zone', `${cite(cell)} is read as ${how}.`, hint)
  }
  const namesOf = (cell: string, line: number): Name[] => {
    const bare = dropsOnly ? withoutOnly(cell) : cell
    const texts = meansEvery(cell) ? sets : isListed(bare) ? listed(bare).split(' and ') : undefined
    if (texts) {
      doubt(cell, `the zone ${cite(texts.join(' & '))}`, line)
      return texts.map((text) => ({ text, place: recorder.at(line), quoted: true }))
    }
    const names = split(bare, line)
    const isJoined = DOUBTFUL_SIGNS.some((sign) => joinsKnown(bare, sign, singles)) || /^0[01]+$/.test(bare)
    const mayBeNoSet = ONLY.test(bare) || isWord(bare) || WHOLE.test(bare) || isPlaceholder(bare) || isJoined
    if (names.length === 1 && !names[0].quoted && mayBeNoSet && !overlapping.has(bare))
      doubt(cell, 'the name of one set', line)
    return names
  }
  return (cell, size, line, text) => {
    if (!NO_SET.test(cell) || !(inWords || /^neither$/i.test(cell)))
      recorder.zone(namesOf(cell, line), size, line, text)
    else if (recorder.options.keepOutside) recorder.outside(String(size), line)
    else
      recorder.warn(
        line,
        'doubtful-zone',
        `${cite(cell)} is in no set, and is not drawn.`,
        'To show it as the outside, add a `universe`.',
      )
  }
}
