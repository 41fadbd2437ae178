import type { Element } from 'hast'
import { totalOf } from '../../labels/amounts.js'
import type { Wording } from '../../labels/wording.js'
import { nameOf } from '../../labels/wording.js'
import { element } from '../../svg/element.js'
import { round } from '../../svg/path-data.js'
import type { Block } from '../../text/text-block.js'
import { blockOf, LINE_HEIGHT } from '../../text/text-block.js'
import { widestOf, wordsOf } from '../../text/wrap.js'
import { nameColor, painted } from '../drawing/paint.js'
import type { Paint } from '../palette.js'
import { flushText } from './flush-text.js'
import type { Grid } from './grid.js'
import { MARGIN } from './grid.js'
import type { Matrix } from './matrix.js'

/** The px of the longest bar for a total, at least and at most, and of its thickness. */
const BAR = { least: 36, most: 130, height: 9 }
/** The px between a name, its bar and its total, and between one name and the next. */
const GAP = { across: 8, down: 2 }
const BAR_OPACITY = 0.6

export interface Header {
  elements: Element[]
  /** By column, where its name ends and its guide line starts. */
  feet: number[]
  width: number
  height: number
}

/** The sets' names, level and in steps so that each stands over its column, with a bar for each total. */
export function headerOf({ columns }: Matrix, wording: Wording, grid: Grid, paints: readonly Paint[]): Header {
  const { sets, settings } = wording.spec
  const font = { size: wording.size, bold: false }
  const nameFont = { ...font, bold: true }
  const textBlock = (text: string, bold = false): Block =>
    blockOf([{ words: wordsOf(text, { ...font, bold }), font: { ...font, bold } }], grid.width)
  const hasNumbers = settings.show.some((what) => what !== 'members')
  const totals = columns.map(({ set, total }) =>
    total !== undefined && hasNumbers ? textBlock(totalOf(wording, set)) : undefined,
  )
  const largest = Math.max(...columns.map(({ total = 0 }) => total))
  const forTotals = widestOf(totals.flatMap((block) => block ?? [])) + (largest ? 2 * GAP.across : 0)
  const leftOf = (column: number): number => grid.xOf(column) - grid.radius
  const room = grid.width - MARGIN - forTotals - (largest ? BAR.least : 0)
  const names = columns.map(({ set }, i) => blockOf([nameOf(wording, set, nameFont, false)], room - leftOf(i)))
  const namesEnd = Math.max(room - (BAR.most - BAR.least), ...names.map(({ width }, i) => leftOf(i) + width))
  const width = Math.max(grid.width, grid.width + namesEnd - room)
  const longest = width - MARGIN - forTotals - namesEnd

  const elements: Element[] = []
  let top = 0
  if (settings.universe?.trim()) {
    const universe = textBlock(settings.universe, true)
    elements.push(...flushText(universe, { edge: leftOf(0), top, align: 'start' }, font.size, {}))
    top += universe.height + GAP.across
  }
  const feet = columns.map(({ set, total }, i) => {
    const ink = { dataEulerLabel: sets[set], style: `fill:${nameColor(paints[set], 0)}` }
    elements.push(...flushText(names[i], { edge: leftOf(i), top, align: 'start' }, font.size, ink))
    const y = top + (font.size * LINE_HEIGHT - BAR.height) / 2
    if (total !== undefined) {
      const bar = {
        x: round(namesEnd + GAP.across),
        y: round(y),
        width: round(Math.max(1, (longest * total) / largest)),
        height: BAR.height,
      }
      elements.push(
        element('rect', {
          dataEulerTotal: sets[set],
          ...bar,
          ...painted(paints[set], 'fill'),
          fillOpacity: BAR_OPACITY,
        }),
      )
    }
    if (totals[i]) elements.push(...flushText(totals[i], { edge: width - MARGIN, top, align: 'end' }, font.size, {}))
    top += names[i].height + GAP.down
    return top
  })
  return { elements, feet, width, height: top + GAP.across / 2 }
}
