// A table to scale: each strip is as wide as its size, and is cut into its bands (Hartigan and Kleiner's mosaic).

import { heightOf, transposed, widthOf } from '../../../geometry/box.js'
import type { Box } from '../../../geometry/shape.js'
import { sum } from '../../../numerics/sum.js'
import type { Table } from '../../../sets/tables.js'
import { bit, type Zone, zoneOf } from '../../../sets/zone.js'
import type { Needs } from '../../room.js'
import { type SetBox, setBox } from '../orders/cells.js'
import { FIGURE } from '../orders/tilings.js'
import { strips } from '../orders/treemap.js'

/** A table in the unit square. */
export interface Mosaic {
  /** A band has a box in each strip that it meets. */
  boxes: SetBox[]
  /** The rectangle of each zone. */
  cells: { zone: Zone; box: Box }[]
}

/** The px across a mosaic of the usual size, and down a line of a name, by which the room for names is guessed. */
const USUAL = { width: 330, line: 18 }
/** What counts against a mosaic. Swapping costs enough that a small change of sizes seldom does it. */
const COST = { swapped: 1.5, turned: 1, tightName: 1.2, band: 0.4, bandOffSide: 2, brokenBand: 0.6 }
/** A column may be only this share of its name's width, as the name can overhang its neighbours. */
const OVERHUNG = 0.7
/** Lines of neighbouring strips that differ by less than this differ only by rounding. */
const SAME = 1e-9

/** The mosaic of a table that is easiest to name. `sizeOf` takes a zone of the table's own sets. */
export function mosaicOf(table: Table, sizeOf: (zone: Zone) => number, { nameOf }: Pick<Needs, 'nameOf'>): Mosaic {
  const ways = table.bands.length > 1 ? [table, { ...table, strips: table.bands, bands: table.strips }] : [table]
  const options = ways.flatMap((way, swaps) => {
    const upright = stacked(way, sizeOf)
    // A lone band is no easier to name one way than the other.
    const rows = way.bands.length > 1 ? way.bands : []
    const cost = COST.swapped * swaps + rowsCost(upright, rows)
    const flat = turned(upright)
    return [
      { mosaic: upright, cost: cost + COST.tightName * tightNames(upright, way.strips, rows, nameOf) },
      { mosaic: flat, cost: cost + COST.turned + COST.tightName * tightNames(flat, rows, way.strips, nameOf) },
    ]
  })
  return options.reduce((a, b) => (b.cost < a.cost ? b : a)).mosaic
}

const boxesOf = ({ boxes }: Mosaic, set: number): Box[] => boxes.filter((box) => box.set === set)

/** How hard the rows of an upright mosaic are to follow from strip to strip, and to name along one side. */
function rowsCost(mosaic: Mosaic, rows: readonly number[]): number {
  const pieces = rows.map((set) => boxesOf(mosaic, set))
  const reachAll = (reaches: (box: Box) => boolean): boolean => pieces.every((boxes) => boxes.some(reaches))
  const isOffSide = !reachAll(({ x0 }) => x0 === 0) && !reachAll(({ x1 }) => x1 === 1)
  return COST.band * rows.length + COST.brokenBand * sum(pieces.map(breaksIn)) + (isOffSide ? COST.bandOffSide : 0)
}

/** How many sets are too narrow for a name above them, or too low for one beside them. */
function tightNames(
  mosaic: Mosaic,
  atTop: readonly number[],
  atSide: readonly number[],
  nameOf: Needs['nameOf'],
): number {
  const across = (set: number): number => Math.max(...boxesOf(mosaic, set).map(widthOf)) * USUAL.width
  const down = (set: number): number =>
    (Math.max(...boxesOf(mosaic, set).map(heightOf)) * USUAL.width) / widthOf(FIGURE)
  return (
    atTop.filter((set) => across(set) < Math.max(nameOf(set).least * OVERHUNG, USUAL.line)).length +
    atSide.filter((set) => down(set) < USUAL.line).length
  )
}

/** How often a band's box does not touch the next. */
const breaksIn = (boxes: readonly Box[]): number =>
  boxes.slice(1).filter(({ x0, y0, y1 }, i) => x0 !== boxes[i].x1 || y0 >= boxes[i].y1 || y1 <= boxes[i].y0).length

/** A function that gives one of some lines for any place that is all but on it, and makes a line of any other. */
const snapperTo =
  (lines: number[]) =>
  (place: number): number =>
    lines.find((line) => Math.abs(line - place) < SAME) ?? lines[lines.push(place) - 1]

/** Strips side by side. A lone band lies along their foot, and what it has outside them hangs below. */
function stacked({ whole, strips: tiles, bands }: Table, sizeOf: (zone: Zone) => number): Mosaic {
  const within = zoneOf(whole === undefined ? [] : [whole])
  const zonesIn = (tile: number): Zone[] =>
    [0n, ...bands.map(bit)].map((band) => within | bit(tile) | band).filter((zone) => sizeOf(zone) > 0)
  const sizes = tiles.map((tile) => sum(zonesIn(tile).map(sizeOf)))
  const isCrossed = tiles.map((tile) => sizeOf(within | bit(tile) | bit(bands[0])) > 0)
  // Against the strips as a unit square, the overhang is as wide as those that are crossed, or else a square itself.
  const overhang = sizeOf(bit(bands[0])) / sum(sizes)
  const breadth = Math.max(sum(sizes.filter((_, i) => isCrossed[i])) / sum(sizes), Math.sqrt(overhang))
  const body = { x0: 0, y0: 0, x1: 1 / Math.max(1, breadth), y1: 1 / (1 + overhang / breadth) }
  const columns = strips(body, sizes, true)
  const toRow = snapperTo([0, body.y1])
  const cells = tiles.flatMap((tile, i) =>
    strips(columns[i], zonesIn(tile).map(sizeOf), false).map((box, k) => ({
      zone: zonesIn(tile)[k],
      box: { ...box, y0: toRow(box.y0), y1: toRow(box.y1) },
    })),
  )
  if (overhang) {
    const toColumn = snapperTo([0, 1, ...columns.map(({ x1 }) => x1)])
    const width = Math.min(1, breadth)
    const x0 = Math.min(columns[isCrossed.indexOf(true)].x0, 1 - width)
    cells.push({ zone: bit(bands[0]), box: { x0: toColumn(x0), y0: body.y1, x1: toColumn(x0 + width), y1: 1 } })
  }
  const boxes = [
    ...(whole === undefined ? [] : [setBox(body, whole)]),
    ...tiles.map((tile, i) => setBox(columns[i], tile)),
    ...bands.flatMap((band) => cells.filter(({ zone }) => zone & bit(band)).map(({ box }) => setBox(box, band))),
  ]
  return { boxes, cells }
}

const turned = ({ boxes, cells }: Mosaic): Mosaic => ({
  boxes: boxes.map((box) => setBox(transposed(box), box.set)),
  cells: cells.map(({ zone, box }) => ({ zone, box: transposed(box) })),
})
