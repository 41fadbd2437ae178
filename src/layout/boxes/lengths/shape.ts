import { log2 } from '../../../numerics/elementary.js'
import type { Flow } from '../../room.js'

/** A drawing is at least this many px wide, so that it looks like a figure. */
const NARROWEST = 260
/** Up to this many px, width is cheaper than height, as a page has it to spare. */
const FREE_WIDTH = 420
/** Beyond that, so many widths are tried. */
const WIDTHS = 5

/** What a shape costs, in hatched zones. */
const COST = {
  /** For each doubling of its height, of its width, of that beyond what is free, and of what it would like over what it gets. */
  height: 1.7,
  width: 0.9,
  wide: 1.2,
  squeeze: 0.7,
  /** For each px that it cannot shrink to the width that it has. */
  overflow: 0.04,
}

export const shapeCost = ({ easy, heightAt }: Flow, width: number, available: number): number =>
  COST.height * log2(heightAt(width)) +
  COST.width * log2(Math.max(width, NARROWEST)) +
  COST.wide * Math.max(0, log2(width / FREE_WIDTH)) +
  COST.squeeze * Math.max(0, log2(easy / width)) +
  COST.overflow * Math.max(0, width - available)

/** The px across a whole drawing. It takes more of what is available only if that makes it much lower. */
export function widthFor(flow: Flow, available: number): number {
  const most = Math.max(flow.least, Math.min(available, Math.max(flow.easy, NARROWEST)))
  const least = Math.max(flow.least, FREE_WIDTH)
  if (most <= least) return most
  const widths = Array.from({ length: WIDTHS }, (_, i) => most - ((most - least) * i) / (WIDTHS - 1))
  const costs = widths.map((width) => shapeCost(flow, width, available))
  return widths[costs.indexOf(Math.min(...costs))]
}
