import { type Inline, readInline } from './inline-markdown.js'
import { type Run, type Style, textIn } from './runs.js'

/** A stretch of a text: prose, or a list with bullets. */
export type Section = { runs: readonly Run[] } | { items: readonly (readonly Run[])[] }

const STYLES = { code: { code: true }, emphasis: { italic: true }, strong: { bold: true } }
const BULLET = /^\s*[-*+] +(?=\S)/

const flatten = (inlines: readonly Inline[], style?: Style): Run[] =>
  inlines.flatMap((inline) =>
    typeof inline === 'string'
      ? { text: inline, style }
      : flatten(inline.children, {
          ...style,
          ...(inline.kind === 'link' ? { link: inline.link } : STYLES[inline.kind]),
        }),
  )

/** Inline Markdown as runs. Markup with nothing to show, such as `[](/a)`, stays as it was typed. */
export function runsOf(markdown: string): Run[] {
  const runs = flatten(readInline(markdown))
  return textIn(runs).trim() ? runs : [{ text: markdown }]
}

/** Reads a text in which a line that starts with `- ` is an item of a list, and an indented line carries one on. */
export function sectionsOf(markdown: string): Section[] {
  const groups: { isList: boolean; texts: string[] }[] = []
  for (const line of markdown.split('\n')) {
    if (!line.trim()) continue
    const last = groups.at(-1)
    const isList = BULLET.test(line)
    const text = line.replace(BULLET, '').trim()
    if (last?.isList && !isList && /^\s/.test(line)) last.texts.push(`${last.texts.pop()} ${text}`)
    else if (last?.isList === isList) last.texts.push(text)
    else groups.push({ isList, texts: [text] })
  }
  return groups.map(({ isList, texts }) => (isList ? { items: texts.map(runsOf) } : { runs: runsOf(texts.join('\n')) }))
}

/** A text without its markup, with `separator` between the items of a list. */
export const plainTextOf = (sections: readonly Section[], separator: string): string =>
  sections.map((one) => ('runs' in one ? textIn(one.runs) : one.items.map(textIn).join(separator))).join('\n')
