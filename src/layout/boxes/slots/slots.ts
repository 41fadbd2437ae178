import { areaOfBox, overlap } from '../../../geometry/box.js'
import type { Box } from '../../../geometry/shape.js'
import type { Zone } from '../../../sets/zone.js'
import type { Cells } from '../orders/cells.js'
import { longestRun } from './longest-run.js'
import type { Pose } from './poses.js'
import type { NamePlace, Slot } from './slot.js'

/** How far a slot's edges lie within its cells, in lines. Only their order matters. */
const INSET = 0.1

interface Claim extends Omit<Slot, 'box'> {
  column: number
  row: number
  /** For a name outside its box, its place from that box outward, from 1. */
  tier?: number
}

/**
 * A slot for each name and for each zone, even one with nothing to say, which would otherwise look like a margin. A `tall`
 * slot runs up and down its zone, which pushes the others aside; any other takes one row, which pushes them down and suits
 * a narrow column.
 */
export function slotsOf({ cells, names }: Pose, zones: readonly Zone[], tall: boolean): Slot[] {
  const tiers = tiersOf(names.filter(isOutside))
  const claims: Claim[] = names.map((name) => ({ name, column: name.column, row: name.row, tier: tiers.get(name) }))
  for (const zone of zones) {
    const headed = claims.find(({ name, column, row }) => name?.isHome && cells.zoneAt(column, row) === zone)
    const patch = cells.patches.find((each) => each.zone === zone)!
    if (headed) headed.zone = zone
    else {
      const { column, row } = longestRun(cells, patch, tall)
      claims.push({ zone, column, row })
    }
  }
  return claims.map((claim) => ({ name: claim.name, zone: claim.zone, box: boxOf(claim, claims, cells, tall) }))
}

const isOutside = (name: NamePlace | undefined): name is NamePlace => name !== undefined && name.side !== 'inside'

/** Names along one line stand side by side where they can. Where their stretches overlap, the longer is further out. */
function tiersOf(names: readonly NamePlace[]): Map<NamePlace, number> {
  const stretchOf = ({ side, of, column, row }: NamePlace): Box =>
    side === 'left' ? { ...of, x0: column, x1: column + 1 } : { ...of, y0: row, y1: row + 1 }
  const tiers = new Map<NamePlace, number>()
  for (const name of names.toSorted((a, b) => areaOfBox(stretchOf(a)) - areaOfBox(stretchOf(b)))) {
    const nearer = [...tiers].filter(
      ([other]) => other.side === name.side && overlap(stretchOf(other), stretchOf(name)),
    )
    tiers.set(name, 1 + Math.max(0, ...nearer.map(([, tier]) => tier)))
  }
  return tiers
}

const coversColumn = ({ name, column }: Claim, at: number): boolean =>
  isOutside(name) && name.side !== 'left' ? at >= name.of.x0 && at < name.of.x1 : at === column

/** From the top of a cell: names of boxes above, names inside, the zone's own slot, low names, names of boxes below. */
function levelOf({ name, zone, tier }: Claim): number {
  if (!name || zone !== undefined) return 0
  if (tier) return (name.side === 'above' ? 1 : -1) * (2 + 1 / tier)
  return (name.isLow ? 1 : -1) * (2 - 1 / areaOfBox(name.of))
}

function boxOf(claim: Claim, claims: readonly Claim[], cells: Cells, tall: boolean): Box {
  const { name, column, row } = claim
  if (name?.side === 'left') {
    const lefts = claims.filter((other) => other.name?.side === 'left' && other.column === column)
    const [x0, x1] = share(column, lefts, claim, ({ tier }) => -tier!)
    return { x0, x1, y0: name.of.y0 + INSET, y1: name.of.y1 - INSET }
  }
  const isAlong = isOutside(name)
  const [x0, x1] = isAlong ? [name.of.x0, name.of.x1] : [column, column + 1]
  const inRow = claims.filter((other) => other.row === row && other.name?.side !== 'left')
  const sharesCell = inRow.some((other) => other !== claim && coversColumn(other, column))
  let [y0, y1] = isAlong || sharesCell ? share(row, inRow, claim, levelOf) : [row + INSET, row + 1 - INSET]
  if (tall && !isAlong && !sharesCell) {
    const zone = cells.zoneAt(column, row)
    const isFree = (at: number): boolean =>
      cells.zoneAt(column, at) === zone && !claims.some((other) => other.row === at && coversColumn(other, column))
    for (let at = row + 1; isFree(at); at++) y1++
    // The slot above may have grown into the same cells.
    if (!claims.some((other) => other.row < row && other.column === column && cells.zoneAt(column, other.row) === zone))
      for (let at = row - 1; isFree(at); at--) y0--
  }
  return { x0: x0 + INSET, y0, x1: x1 - INSET, y1 }
}

/** A claim's part of the gap after a line, which some claims share by their levels. Equals that meet go in turn. */
function share(line: number, all: readonly Claim[], claim: Claim, level: (claim: Claim) => number): [number, number] {
  const levels = all.map((each, i) => level(each) + (isOutside(each.name) ? 0 : i * 1e-6))
  const before = new Set(levels.filter((other) => other < levels[all.indexOf(claim)])).size
  const step = (1 - 2 * INSET) / new Set(levels).size
  return [line + INSET + before * step, line + INSET + (before + 0.9) * step]
}
