import { eastAsianWidth } from 'get-east-asian-width'

export interface Font {
  /** In px. */
  size: number
  bold: boolean
}

// The page chooses the font, so these are upper bounds: for each printable ASCII character, in hundredths of an em,
// the wider of DejaVu Sans (as wide as Verdana) and Arial. Most fonts leave a tenth of it unused.
const REGULAR = [
  32, 40, 46, 84, 64, 95, 78, 27, 39, 39, 50, 84, 32, 36, 32, 34, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 34, 34, 84,
  84, 84, 56, 102, 68, 69, 72, 77, 67, 61, 78, 75, 29, 50, 67, 56, 86, 75, 79, 67, 79, 72, 67, 61, 73, 68, 99, 69, 67,
  69, 39, 34, 39, 84, 56, 50, 61, 63, 55, 63, 62, 35, 63, 63, 28, 28, 58, 28, 97, 63, 61, 63, 63, 41, 52, 39, 63, 59,
  82, 59, 59, 52, 64, 34, 64, 84,
]
const BOLD = [
  35, 46, 52, 84, 70, 100, 87, 31, 46, 46, 52, 84, 38, 42, 38, 37, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 40, 40, 84,
  84, 84, 61, 100, 77, 76, 73, 83, 68, 68, 82, 84, 37, 56, 77, 64, 100, 84, 85, 73, 85, 77, 72, 68, 81, 77, 110, 77, 72,
  73, 46, 37, 46, 84, 56, 50, 67, 72, 59, 72, 68, 44, 72, 71, 34, 34, 67, 34, 104, 71, 69, 72, 72, 49, 60, 48, 71, 65,
  92, 65, 65, 58, 71, 37, 71, 84,
]
const SAFETY = 1.02
const BOLDER = 1.13
const EMOJI = 128
const MONOSPACED = 60

// Unicode classes are slow to compile, and most labels never need them.
let classes: readonly (readonly [pattern: RegExp, width: number])[] | undefined
const compileClasses = (): NonNullable<typeof classes> => [
  [/[\p{Mn}\p{Me}\p{Cf}\p{Cc}]/u, 0],
  [/\p{Zs}/u, 50],
  [/[ЖШЩЮЉЊÆŒ‰]/u, 112],
  [/[МФЫжмфшщыюљњæœω—…]/u, 94],
  [/[\p{Script=Tamil}\p{Script=Malayalam}\p{Script=Myanmar}\p{Script=Khmer}\p{Script=Sinhala}]/u, 105],
  [/[سشصض]/u, 100],
  [/[\p{Ll}\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Thai}\p{P}]/u, 65],
  [/\p{Lu}/u, 80],
]

let segmenter: Intl.Segmenter | undefined

/** The characters as a reader counts them: an accent or a joined emoji stays with its base. */
export function graphemesOf(text: string): string[] {
  if (/^[ -~\xa0-\xff]*$/.test(text)) return [...text]
  segmenter ??= new Intl.Segmenter('en')
  // The segmenter takes quadratic time on a long text.
  return (text.match(/.{1,256}/gsu) ?? []).flatMap((run) => Array.from(segmenter!.segment(run), (one) => one.segment))
}

function graphemeWidth(grapheme: string, bold: boolean): number {
  if (/\p{Emoji_Presentation}|\ufe0f/u.test(grapheme)) return EMOJI
  let width = 0
  for (const char of grapheme) {
    const code = char.normalize('NFD').codePointAt(0)!
    if (code >= 32 && code < 127) width += (bold ? BOLD : REGULAR)[code - 32]
    else if (eastAsianWidth(char.codePointAt(0)!) === 2) width += 100
    else {
      classes ??= compileClasses()
      width += (classes.find(([pattern]) => pattern.test(char))?.[1] ?? 90) * (bold ? BOLDER : 1)
    }
  }
  return width
}

/** A width in px that one line of text stays within, in any common font. */
export function textWidth(text: string, { size, bold }: Font): number {
  const table = bold ? BOLD : REGULAR
  let width = 0
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code < 32 || code > 126) {
      width = graphemesOf(text).reduce((sum, grapheme) => sum + graphemeWidth(grapheme, bold), 0)
      break
    }
    width += table[code - 32]
  }
  return (width * size * SAFETY) / 100
}

/** As `textWidth`, in a monospaced font. What such a font lacks comes from another, and may be wider. */
export const monospacedWidth = (text: string, { size }: Font): number =>
  (graphemesOf(text).reduce(
    (sum, one) => sum + (one.length === 1 && one <= '~' ? MONOSPACED : Math.max(MONOSPACED, graphemeWidth(one, false))),
    0,
  ) *
    size *
    SAFETY) /
  100

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/

/** Whether a text's first letter is of a script that runs from right to left. */
export const isRightToLeft = (text: string): boolean =>
  RIGHT_TO_LEFT.test(text) && RIGHT_TO_LEFT.test(text.match(/\p{L}/u)?.[0] ?? '')
