import type { Table } from '../../../sets/tables.js'
import { bit, has, type Zone } from '../../../sets/zone.js'
import type { SetBox } from './cells.js'

/** The height of a table's strips, in which a lone band takes the middle third. */
const HEIGHT = 3

/** The boxes of a table without sizes: strips side by side, and its bands across them. Each row meets every strip. */
export function boxesOfTable(table: Table, zones: readonly Zone[]): SetBox[] {
  const { whole, strips, bands } = table
  const lineAt = (i: number): number => (HEIGHT * i) / bands.length
  return [
    ...(whole === undefined ? [] : [{ x0: 0, y0: 0, x1: strips.length, y1: HEIGHT, set: whole }]),
    ...strips.map((set, i) => ({ x0: i, y0: 0, x1: i + 1, y1: HEIGHT, set })),
    ...(bands.length === 1
      ? loneBand(table, zones)
      : bands.map((set, i) => ({ x0: 0, y0: lineAt(i), x1: strips.length, y1: lineAt(i + 1), set }))),
  ]
}

/** It hangs out below if its set reaches outside, and has arms that fill the strips which it holds whole. */
function loneBand({ strips, bands: [set] }: Table, zones: readonly Zone[]): SetBox[] {
  const meets = (strip: number, isInBand: boolean): boolean =>
    zones.some((zone) => has(zone, strip) && has(zone, set) === isInBand)
  const isCrossed = strips.map((strip) => meets(strip, true))
  const [first, last] = [isCrossed.indexOf(true), isCrossed.lastIndexOf(true)]
  const isHeld = strips.map((strip) => !meets(strip, false))
  const insetAt = (i: number): number => (isHeld[i] ? 0 : 1 / 3)
  const hangs = zones.includes(bit(set))
  const arms = hangs ? [0] : [0, HEIGHT - 1]
  return [
    { x0: first + insetAt(first), y0: 1, x1: last + 1 - insetAt(last), y1: hangs ? HEIGHT + 1 : HEIGHT - 1, set },
    ...strips.flatMap((_, i) => (isHeld[i] ? arms.map((y0) => ({ x0: i, y0, x1: i + 1, y1: y0 + 1, set })) : [])),
  ]
}
