import { totalOf } from '../../labels/amounts.js'
import { nameOf, type Wording } from '../../labels/wording.js'
import { scaledSize } from '../../language/scaled-size.js'
import type { Item } from '../../paint/display-list.js'
import { type Block, LINE_HEIGHT } from '../../text/text-block.js'
import { widestOf, wordsOf } from '../../text/wrap.js'
import { blockWithin } from './block-within.js'
import { flushText } from './flush-text.js'
import { type Grid, LEAST_BAR, MARGIN } from './grid.js'
import type { Matrix } from './matrix.js'

/** The px of the longest bar for a total, at least, at ease and at most, and of its thickness. */
const BAR = { least: 36, easy: 60, most: 130, height: 9 }
/** The px between a name, its bar and its total, and between one name and the next. */
const GAP = { across: 8, down: 2 }

export interface Header {
  items: Item[]
  /** By column, where its name ends and its guide line starts. */
  feet: number[]
  width: number
  height: number
  /** The width that its names and totals take with bars that are at ease. */
  needed: number
  /** The px of bar for one unit of a scaled total. */
  scale: number
}

/** The sets' names, level and in steps so that each stands over its column, with a bar for each total. */
export function headerOf({ columns }: Matrix, wording: Wording, grid: Grid, shared = Infinity): Header {
  const { spec } = wording
  const { settings } = spec
  const font = { size: wording.size, bold: false }
  const nameFont = { ...font, bold: true }
  const textBlock = (text: string, bold = false): Block =>
    blockWithin(
      [{ words: wordsOf(text, { ...font, bold }), font: { ...font, bold } }],
      grid.width - MARGIN - grid.xOf(0),
      grid,
    )
  const hasNumbers = settings.show.some((what) => what !== 'members')
  const totals = columns.map(({ set, total }) =>
    total !== undefined && hasNumbers ? textBlock(totalOf(wording, set)) : undefined,
  )
  const largest = Math.max(...columns.map(({ total = 0 }) => total))
  const forTotals = widestOf(totals.flatMap((block) => block ?? [])) + (largest ? 2 * GAP.across : 0)
  const leftOf = (column: number): number => grid.xOf(column) - grid.radius
  const room = grid.width - MARGIN - forTotals - (largest ? BAR.least : 0)
  const names = columns.map(({ set }, i) =>
    blockWithin([nameOf(wording, set, nameFont, false)], room - leftOf(i), grid),
  )
  const reach = Math.max(...names.map(({ width }, i) => leftOf(i) + width))
  const namesEnd = Math.max(room - (BAR.most - BAR.least), reach)
  const width = Math.max(grid.width, grid.width + namesEnd - room)
  const longest = width - MARGIN - forTotals - namesEnd
  const scale = Math.min(longest / scaledSize(spec, largest), shared)

  const items: Item[] = []
  let top = 0
  if (settings.universe?.trim()) {
    const universe = textBlock(settings.universe, true)
    items.push(...flushText(universe, leftOf(0), top, 'start'))
    top += universe.height + GAP.across
  }
  const feet = columns.map(({ set, total }, i) => {
    items.push(...flushText(names[i], leftOf(i), top, 'start', { role: 'label', set, layers: 0 }))
    if (total !== undefined) {
      const y = top + (font.size * LINE_HEIGHT - BAR.height) / 2
      const bar = { x: namesEnd + GAP.across, y, width: Math.max(LEAST_BAR, scale * scaledSize(spec, total)) }
      items.push({ kind: 'rect', role: 'total', set, ink: 'total', ...bar, height: BAR.height })
    }
    if (totals[i]) items.push(...flushText(totals[i], width - MARGIN, top, 'end'))
    top += names[i].height + GAP.down
    return top
  })
  const needed = reach + (largest ? BAR.easy : 0) + forTotals + MARGIN
  return { items, feet, width, height: Math.ceil(top + GAP.across / 2), needed, scale }
}
