import { widthOf } from '../../../geometry/box.js'
import { sum } from '../../../numerics/sum.js'
import { GAP } from './edge-compaction.js'
import { type ClusterItem, type Item, withLast } from './item.js'
import { heightWith } from './level.js'
import { Spacing } from './spacing.js'

/** To stand beside a peer, a box gives up its easy width, but not for fewer px than this. */
const SQUEEZED = 135
/** What a px of height is worth that a box gains only to match its row, and one of width that a row leaves over. */
const WASTE = { down: 0.7, across: 0.02 }
/** Equal boxes in a grid may take this many times the rows that unequal ones would. */
const GRID_ROWS = 1.5

/** The width of each item in each row. */
type Rows = { item: ClusterItem; width: number }[][]

const snugWidth = ({ least, easy }: Item): number => Math.max(least, Math.min(easy, SQUEEZED))
const lengthOf = (widths: readonly number[]): number => sum(widths) + GAP * (widths.length - 1)

/** Clusters that lie in one zone, in rows in their written order. Those in a row are equally high. */
export function peersOf(items: readonly ClusterItem[]): Item {
  if (items.length === 1) return items[0]
  const widest = Math.max(...items.map(({ easy }) => easy))
  const areLeaves = items.every(({ isLeaf }) => isLeaf)
  const arrange = withLast((width) => {
    const ragged = raggedRows(items, width)
    const grid = areLeaves ? gridRows(items, width) : undefined
    const rows = grid && grid.length <= GRID_ROWS * ragged.length ? grid : ragged.map((row) => spread(row, width))
    return rows.map((cells) => {
      const tops = cells.flatMap(({ item, width }) => item.textTopAt?.(width) ?? [])
      const textTop = tops.length ? Math.max(...tops) : undefined
      return { cells, textTop, height: Math.max(...cells.map(({ item, width }) => heightWith(item, width, textTop))) }
    })
  })
  return {
    least: Math.max(...items.map(({ least }) => least)),
    easy: lengthOf(items.map(({ easy }) => (areLeaves ? widest : easy))),
    heightAt: (width) => lengthOf(arrange(width).map(({ height }) => height)),
    place(box, sheet) {
      let y0 = box.y0
      for (const { cells, textTop, height } of arrange(widthOf(box))) {
        let x0 = box.x0
        for (const { item, width } of cells) {
          item.place({ x0, y0, x1: x0 + width, y1: y0 + height }, sheet, textTop)
          x0 += width + GAP
        }
        y0 += height + GAP
      }
    },
  }
}

/** As few rows of equal columns as fit, and as few columns as fill those. */
function gridRows(items: readonly ClusterItem[], width: number): Rows {
  const most = Math.max(1, Math.floor((width + GAP + 1e-6) / (Math.max(...items.map(snugWidth)) + GAP)))
  const count = Math.ceil(items.length / most)
  const columns = Math.ceil(items.length / count)
  const cells = items.map((item) => ({ item, width: (width + GAP) / columns - GAP }))
  return Array.from({ length: count }, (_, row) => cells.slice(row * columns, (row + 1) * columns))
}

/** The breaks that give the least height and waste, by dynamic programming on a rough height for each item. */
function raggedRows(items: readonly ClusterItem[], width: number): ClusterItem[][] {
  const best = [{ cost: 0, rows: [] as ClusterItem[][] }]
  for (let end = 1; end <= items.length; end++) {
    best[end] = { cost: Infinity, rows: [] }
    for (let start = end - 1; start >= 0; start--) {
      const row = items.slice(start, end)
      const spare = width - lengthOf(row.map(snugWidth))
      if (spare < -1e-6 && row.length > 1) break
      const squeeze = Math.min(1, width / lengthOf(row.map(({ natural }) => natural.width)))
      const heights = row.map((item) => item.natural.height / Math.max(squeeze, snugWidth(item) / item.natural.width))
      const height = Math.max(...heights)
      const waste = WASTE.down * (height - Math.min(...heights)) + (WASTE.across * spare ** 2) / width
      const cost = best[start].cost + height + GAP + waste
      if (cost < best[end].cost) best[end] = { cost, rows: [...best[start].rows, row] }
    }
  }
  return best[items.length].rows
}

/** A row's widths: each item gets what it would like, and what is left makes them as equal as it can. */
function spread(row: readonly ClusterItem[], width: number): Rows[number] {
  const links = row.map(({ least }, i) => ({ from: i, to: i + 1, length: least }))
  const spacing = new Spacing(row.length + 1, links)
  const total = width - GAP * (row.length - 1)
  spacing.stretch(links, total, ({ from }) => row[from].easy)
  spacing.stretch(links, total)
  return row.map((item, i) => ({ item, width: links[i].length }))
}
