import { readColor } from '../options/css-colors.js'
import { cite, citeSome } from '../problems/cite.js'
import type { Problems } from '../problems/problems.js'
import type { Name } from '../text/scanner.js'
import type { Style } from './read-mermaid.js'

/** A curve in one of these would not be seen. */
const NO_COLOR = /^(?:none|transparent)$/i

const inQuotes = (name: string): string => `"${name.replace(/["\\]/g, '\\$&')}"`

/** The colour that a style gives a set or an overlap. All else in it gets a warning. */
function colorOf({ ids, values }: Style, isOfSets: boolean, problems: Problems): string | undefined {
  const properties = !isOfSets ? [] : ids.length > 1 ? ['fill'] : ['fill', 'stroke']
  const given = properties.flatMap((property) => values.get(property) ?? []).filter(({ text }) => !NO_COLOR.test(text))
  const isHonoured = (value: Name): boolean => given.includes(value) && value.text === given[0].text
  const others = [...values].filter(([, value]) => !isHonoured(value))
  if (others.length > 0) {
    const reason = `The style ${citeSome(others.map(([property, { text }]) => `${property}:${text}`))} is not drawn.`
    const hint = 'Remove it: a set takes one colour and an overlap a `fill`, and the rest follows the page’s theme.'
    problems.warn(others[0][1].place, 'mermaid-style', reason, hint)
  }
  return given[0] && problems.tolerate(() => readColor(given[0].text, given[0].place))
}

/** A diagram's styles as the value of `colors`. `names` has each set's name by its identifier. */
export function colorsOf(
  styles: readonly Style[],
  names: ReadonlyMap<string, string>,
  textIds: ReadonlySet<string>,
  problems: Problems,
): Record<string, string> {
  const colors = new Map<string, string>()
  // A deeper overlap is painted over a shallower one.
  for (const style of styles.toSorted((a, b) => a.ids.length - b.ids.length)) {
    const unknown = style.ids.find(({ text }) => !names.has(text))
    if (unknown && !textIds.has(unknown.text)) {
      problems.warn(unknown.place, 'unknown-set', `There is no ${cite(unknown.text)} to style.`, 'Use an identifier.')
      continue
    }
    const color = colorOf(style, !unknown, problems)
    if (!color) continue
    const sets = style.ids.map(({ text }) => names.get(text)!)
    const key = sets.length > 1 ? sets.map(inQuotes).join(' & ') : sets[0]
    // The later key wins, and a map would leave one that comes again in its first place.
    colors.delete(key)
    colors.set(key, color)
  }
  return Object.fromEntries(colors)
}
