import { transposed } from '../../../geometry/box.js'
import type { Table } from '../../../sets/tables.js'
import { Cells, setBox } from '../orders/cells.js'
import { type Naming, namePlacesOf } from './name-places.js'
import type { Pose } from './poses.js'
import type { NamePlace } from './slot.js'

/** What it costs, in hatched zones, that columns differ in width, that rows and columns swap, and that strips lie flat. */
const COST = { unequal: 0.5, swapped: 0.4, stacked: 2 }

/** A table as it is given and transposed, each with equal columns and with columns as wide as their texts. */
export function tablePosesOf(cells: Cells, { strips, bands }: Table, naming: Naming): Pose[] {
  const flipped = new Cells(
    cells.boxes.map((box) => setBox(transposed(box), box.set)),
    cells.patches[0].zone,
  )
  const bothWays = (pose: Pose, columns: readonly number[]): Pose[] => [
    { ...pose, columns },
    { ...pose, cost: pose.cost + COST.unequal },
  ]
  if (bands.length === 1)
    return [
      ...bothWays({ cells, names: oneForEachSet(namePlacesOf(cells, naming)), cost: 0 }, strips),
      { cells: flipped, names: oneForEachSet(namePlacesOf(flipped, naming)), cost: COST.stacked },
    ]
  return [
    ...bothWays({ cells, names: inMargins(cells, bands), cost: 0 }, strips),
    ...bothWays({ cells: flipped, names: inMargins(flipped, strips), cost: COST.swapped }, bands),
  ]
}

/** The names of rows at the left, and those of the columns and the whole above. */
const inMargins = ({ boxes }: Cells, rows: readonly number[]): NamePlace[] =>
  boxes.map((box) => {
    const place = { of: box, isRight: false, needsBracket: true, isHome: false, cost: 0 }
    return rows.includes(box.set)
      ? { ...place, side: 'left', column: box.x0 - 1, row: box.y0, isLow: false }
      : { ...place, side: 'above', column: box.x0, row: box.y0 - 1, isLow: true, isCentred: true }
  })

/** The boxes of a band make one shape, so a name outside any one of them would mark too little. */
function oneForEachSet(places: readonly NamePlace[]): NamePlace[] {
  const rankOf = ({ side, cost }: NamePlace): number => (side === 'inside' ? cost : Number.MAX_VALUE)
  const ranked = places.toSorted((a, b) => rankOf(a) - rankOf(b))
  return places.filter((place) => place === ranked.find(({ of }) => of.set === place.of.set))
}
