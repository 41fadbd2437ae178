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
const COST = { swapped: 1.5, turned: 1, tightName: 1.2, bandOffSide: 2, brokenBand: 0.6 }
/** A column may be only this share of its name's width, as the name can overhang its neighbours. */
const OVERHUNG = 0.7
/** Lines of neighbouring strips that differ by less than this differ only by rounding. */
const SAME = 1e-9

/** The mosaic of a table that is easiest to name. `sizeOf` takes a zone of the table's own sets. */
export function mosaicOf(table: Table, sizeOf: (zone: Zone) => number, { nameOf }: Pick<Needs, 'nameOf'>): Mosaic {
  const upright = stacked(table, sizeOf)
  const weigh = (mosaic: Mosaic, atTop: readonly number[], atSide: readonly number[], bias: number) => {
    const boxesOf = (set: number): Box[] => mosaic.boxes.filter((box) => box.set === set)
    const px = { across: USUAL.width, down: USUAL.width / widthOf(FIGURE) }
    const isTight = (set: number): boolean =>
      atTop.includes(set)
        ? Math.max(...boxesOf(set).map(widthOf)) * px.across < Math.max(nameOf(set).least * OVERHUNG, USUAL.line)
        : Math.max(...boxesOf(set).map(heightOf)) * px.down < USUAL.line
    const reachAll = (reaches: (box: Box) => boolean): boolean => atSide.every((set) => boxesOf(set).some(reaches))
    const isOffSide = !reachAll(({ x0 }) => x0 === 0) && !reachAll(({ x1 }) => x1 === 1)
    const cost =
      bias +
      COST.tightName * [...atTop, ...atSide].filter(isTight).length +
      COST.brokenBand * sum(atSide.map((set) => breaksIn(boxesOf(set)))) +
      (isOffSide ? COST.bandOffSide : 0)
    return { mosaic, cost }
  }
  const { strips: first, bands: second } = table
  // A lone band is no easier to name one way than the other.
  const hasRows = second.length > 1
  const given = weigh(upright, first, hasRows ? second : [], 0)
  const other = hasRows
    ? weigh(stacked({ ...table, strips: second, bands: first }, sizeOf), second, first, COST.swapped)
    : weigh(turned(upright), [], first, COST.turned)
  return (other.cost < given.cost ? other : given).mosaic
}

/** How often a band's box does not touch the next. */
const breaksIn = (boxes: readonly Box[]): number =>
  boxes.slice(1).filter(({ x0, y0, y1 }, i) => x0 !== boxes[i].x1 || y0 >= boxes[i].y1 || y1 <= boxes[i].y0).length

/** Strips side by side. A lone band lies along their foot, and what it has outside them hangs below. */
function stacked({ whole, strips: tiles, bands }: Table, sizeOf: (zone: Zone) => number): Mosaic {
  const within = zoneOf(whole === undefined ? [] : [whole])
  const zonesIn = (tile: number): Zone[] =>
    [0n, ...bands.map(bit)].map((band) => within | bit(tile) | band).filter((zone) => sizeOf(zone) > 0)
  const sizes = tiles.map((tile) => sum(zonesIn(tile).map(sizeOf)))
  const isCrossed = tiles.map((tile) => sizeOf(within | bit(tile) | bit(bands[0])) > 0)
  const overhang = sizeOf(bit(bands[0])) / sum(sizes.filter((_, i) => isCrossed[i]))
  const body = { x0: 0, y0: 0, x1: 1, y1: 1 / (1 + overhang) }
  const columns = strips(body, sizes, true)
  const lines = [0, body.y1]
  const snapped = (y: number): number => lines.find((line) => Math.abs(line - y) < SAME) ?? lines[lines.push(y) - 1]
  const cells = tiles.flatMap((tile, i) =>
    strips(columns[i], zonesIn(tile).map(sizeOf), false).map((box, k) => ({
      zone: zonesIn(tile)[k],
      box: { ...box, y0: snapped(box.y0), y1: snapped(box.y1) },
    })),
  )
  if (overhang) {
    const [first, last] = [columns[isCrossed.indexOf(true)], columns[isCrossed.lastIndexOf(true)]]
    cells.push({ zone: bit(bands[0]), box: { x0: first.x0, y0: body.y1, x1: last.x1, y1: 1 } })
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
