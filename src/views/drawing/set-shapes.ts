import type { Path } from '../../geometry/path.js'
import type { Composition } from '../../labels/composition.js'
import type { Layout } from '../../layout/layout.js'
import type { Color, Item } from '../../paint/display-list.js'
import type { Group } from '../../sets/equal.js'
import { partitionsOf, tilesIn } from '../../sets/partitions.js'
import { has, isOneSet, OUTSIDE, setsOf, unionOf, type Zone } from '../../sets/zone.js'
import { dividersOf } from './dividers.js'
import type { Fills } from './fills.js'
import { straightSideBySide } from './straight-strokes.js'
import { sideBySide } from './strokes.js'
import { outlinesOf } from './zone-fills.js'

/** The sets that are painted over a subset of theirs, the outermost first. */
const coveringIn = (groups: readonly Group[]): Group[] =>
  groups
    .filter(
      ({ holdsOthers, sets, mask }) =>
        holdsOthers && groups.some((inner) => inner.sets[0] < sets[0] && inner.home & mask),
    )
    .sort((a, b) => setsOf(a.home).length - setsOf(b.home).length)

/** The sets' fills and strokes, from the back to the front. Those that are `bare` have no stroke. */
export function setShapesOf(
  composition: Composition,
  layout: Layout,
  fills: Fills,
  colors: readonly Color[],
  bare: Zone,
  digits: number,
): Item {
  const { wording, drawing, lanes } = composition
  const borders = composition.borders.map(({ path, left, right }) => ({
    path,
    left: left & ~bare,
    right: right & ~bare,
  }))
  const zones = [...layout.reading.zones.keys()]
  const partitions = layout.kind === 'boxes' ? partitionsOf({ setCount: drawing.length, zones }) : []
  const tiles = tilesIn(partitions)
  const strokes = strokesBeside({ ...composition, borders }, layout.kind, tiles)
  // A set would take the pointer from the subsets that it covers, so it gets a shape beneath them for that.
  const covering = coveringIn(wording.groups)
  const over = unionOf(covering.map(({ mask }) => mask))
  const items: Item[] = []
  for (const [set] of covering.map(({ sets }) => sets))
    items.push({ kind: 'curves', role: 'ground', set, ink: 'none', shapes: drawing[set] })
  // A set is filled without the zones that it would muddy, which takes a shape of its own.
  const layers = fills.cut.length ? zones.map(fills.layersIn) : []
  for (const set of fills.cut) {
    const own = zones.filter((_, i) => has(layers[i], set))
    const paths = outlinesOf(own, composition, layout).flat()
    if (own.length) items.push({ kind: 'path', role: 'fill', set, ink: 'area', paths })
  }
  for (const [set, shapes] of drawing.entries()) {
    const isFilled = has(fills.filled, set) && !fills.cut.includes(set)
    const isStroked = !strokes.has(set) && !has(tiles | bare, set)
    const ink = isFilled ? (isStroked ? 'shape' : 'area') : isStroked ? 'clearShape' : 'clearArea'
    items.push({ kind: 'curves', role: 'set', set, ink, shapes, isOver: has(over, set), digits })
  }
  for (const { whole, root, paths } of dividersOf(partitions, borders)) {
    const ink = whole === root ? 'edge' : 'fineEdge'
    items.push({ kind: 'path', role: 'divider', set: whole, ink, color: colors[root], paths, isOpen: true })
  }
  for (const [set, paths] of strokes) items.push({ kind: 'path', role: 'stroke', set, ink: 'edge', paths })
  return { kind: 'layers', items, strokeWidth: lanes.strokeWidth }
}

/** The strokes of the sets that share an edge. Tiles have none, as one line parts them. */
function strokesBeside(
  { drawing, borders, lanes }: Composition,
  kind: Layout['kind'],
  tiles: Zone,
): Map<number, Path[]> {
  let shared = OUTSIDE
  for (const { left, right } of borders) {
    const sets = (left ^ right) & ~tiles
    if (!isOneSet(sets)) shared |= sets
  }
  if (!shared) return new Map()
  const sharing = setsOf(shared)
  const isStraight = kind === 'boxes' || sharing.every((set) => drawing[set].every((shape) => shape.kind === 'polygon'))
  return isStraight ? straightSideBySide(drawing, sharing, lanes.strokeWidth) : sideBySide(borders, lanes)
}
