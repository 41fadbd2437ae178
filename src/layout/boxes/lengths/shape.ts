// How wide boxes are drawn, when they can trade width for height.

import { log2 } from '../../../numerics/elementary.js'
import type { Flow } from '../../room.js'

/** The px across that something may take. */
export interface Limits {
  most: number
  /** Up to here, width is cheaper than height. Beyond, a phone needs a drawing of its own. */
  free: number
}

/** A drawing is at least this many px wide, so that it looks like a figure. */
export const NARROWEST = 260
/** A drawing that is more times as wide as high than this is a strip, and gains nothing by being lower. */
const FLATTEST = 3.5
/** A drawing of more px down than this takes much of a screen. */
const FREE_HEIGHT = 450
/** Beyond the free width, so many widths are tried. */
const WIDTHS = 5

/** What a shape costs, in hatched zones. */
const COST = {
  /** For each doubling of its height and of its width, and further for each beyond what is free. */
  height: 1.7,
  width: 0.9,
  tall: 1.7,
  wide: 1.2,
  /** For each doubling of the width that it would like over what it gets. */
  squeeze: 0.7,
  /** For being wider than is free at all. */
  secondDrawing: 0.6,
  /** If it cannot shrink to the width that it has, and for each px by which it falls short. */
  tooWide: 3,
  overflow: 0.04,
}

export const shapeCost = ({ easy, heightAt }: Flow, width: number, { most, free }: Limits): number =>
  COST.height * log2(Math.max(heightAt(width), width / FLATTEST)) +
  COST.tall * Math.max(0, log2(heightAt(width) / FREE_HEIGHT)) +
  COST.width * log2(Math.max(width, NARROWEST)) +
  (width > free ? COST.secondDrawing + COST.wide * log2(width / free) : 0) +
  COST.squeeze * Math.max(0, log2(easy / width)) +
  (width > most ? COST.tooWide + COST.overflow * (width - most) : 0)

/** The px across at which a flow looks best. It takes more than is free only if that makes it much lower. */
export function widthFor(flow: Flow, limits: Limits): number {
  const most = Math.max(flow.least, Math.min(limits.most, flow.easy))
  const least = Math.max(flow.least, limits.free)
  if (most <= least) return most
  const widths = Array.from({ length: WIDTHS }, (_, i) => least + ((most - least) * i) / (WIDTHS - 1))
  const costs = widths.map((width) => shapeCost(flow, width, limits))
  return widths[costs.indexOf(Math.min(...costs))]
}
