import type { Link } from './inline-markdown.js'
import { type Font, monospacedWidth, textWidth } from './measure.js'

/** How some characters differ from the font round them. */
export interface Style {
  bold?: boolean
  italic?: boolean
  code?: boolean
  link?: Link
}

/** Characters in one style. */
export interface Run {
  text: string
  style?: Style
}

export function textIn(runs: readonly Run[]): string {
  let text = ''
  for (const run of runs) text += run.text
  return text
}

export function widthOfRuns(runs: readonly Run[], font: Font): number {
  let width = 0
  for (const { text, style } of runs)
    width += style?.code
      ? monospacedWidth(text, font)
      : textWidth(text, style?.bold === undefined ? font : { size: font.size, bold: style.bold })
  return width
}

/** Parts runs into stretches of these lengths. What is left over is dropped. */
export function splitRuns(runs: readonly Run[], lengths: readonly number[]): Run[][] {
  let [index, used] = [0, 0]
  return lengths.map((length) => {
    const part: Run[] = []
    for (let left = length; left > 0 && index < runs.length; ) {
      const { text, style } = runs[index]
      const taken = text.slice(used, used + left)
      if (taken) part.push({ text: taken, style })
      left -= taken.length
      used += taken.length
      if (used === text.length) [index, used] = [index + 1, 0]
    }
    return part
  })
}

/** The same text in as few runs as its styles allow. */
export function merged(runs: readonly Run[]): Run[] {
  const fewer: Run[] = []
  for (const { text, style } of runs) {
    const last = fewer.at(-1)
    if (last && last.style === style) last.text += text
    else if (text) fewer.push({ text, style })
  }
  return fewer
}
