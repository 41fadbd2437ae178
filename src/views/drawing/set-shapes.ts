import type { Element } from 'hast'
import { pathOf } from '../../geometry/outline.js'
import type { Path } from '../../geometry/path.js'
import type { Shape } from '../../geometry/shape.js'
import { transformPath } from '../../geometry/transform.js'
import type { Composition } from '../../labels/composition.js'
import type { Layout } from '../../layout/layout.js'
import { partitionsOf, tilesIn } from '../../sets/partitions.js'
import { has, isOneSet, OUTSIDE, setsOf, unionOf, type Zone } from '../../sets/zone.js'
import { type Attributes, element, setAttributes } from '../../svg/element.js'
import { pathData, round } from '../../svg/path-data.js'
import type { Paint } from '../palette.js'
import { dividersOf } from './dividers.js'
import type { Fills } from './fills.js'
import { painted, setStyle } from './paint.js'
import { straightSideBySide } from './straight-strokes.js'
import { sideBySide } from './strokes.js'
import { zoneFillsOf } from './zone-fills.js'

/** The px of the lines between the tiles of a tile, which are finer than those round it. */
const INNER_DIVIDER = 0.75

function setShape(shapes: readonly Shape[], digits: number, marks: Attributes, paint: Attributes): Element {
  const first = shapes[0]
  const isCircle = shapes.length === 1 && first.kind === 'circle'
  return setAttributes(
    setAttributes(element(isCircle ? 'circle' : 'path', marks), paint),
    isCircle
      ? { cx: round(first.x, digits), cy: round(first.y, digits), r: round(first.r, digits) }
      : { d: pathData(shapes.map(pathOf), digits) },
  )
}

/** Everything but the labels, from the back to the front. */
export function shapesOf(
  composition: Composition,
  layout: Layout,
  paints: readonly Paint[],
  fills: Fills,
  digits: number,
): Element[] {
  const { wording, drawing, borders, lanes, toPx } = composition
  const { kind, reading } = layout
  const { sets } = wording.spec
  const outlinesOf = (zones: readonly Zone[]): Path[][] =>
    zones
      .flatMap((zone) => reading.zones.get(zone)?.pieces ?? [])
      .map(({ outline }) => outline.map((path) => transformPath(path, toPx)))
  const partitions = kind === 'boxes' ? partitionsOf({ setCount: sets.length, zones: [...reading.zones.keys()] }) : []
  const tiles = tilesIn(partitions)
  const strokes = strokesBeside(composition, kind, tiles)
  // A set is filled without the zones that it would muddy, which takes a shape of its own.
  const layered = fills.cut.length ? [...reading.zones.keys()].map((zone) => [zone, fills.layersIn(zone)]) : []
  const cutOut = fills.cut.flatMap((set) => {
    const zones = layered.filter(([, layers]) => has(layers, set)).map(([zone]) => zone)
    return zones.length
      ? element('path', {
          dataEulerFill: sets[set],
          ...painted(paints[set], 'fill'),
          d: pathData(outlinesOf(zones).flat(), 1),
        })
      : []
  })
  // A set that is painted over its subsets would take the pointer from them, so it gets a shape beneath them for that.
  const covering = wording.groups
    .filter(
      (group) =>
        group.holdsOthers && wording.groups.some((inner) => inner.sets[0] < group.sets[0] && inner.home & group.mask),
    )
    .sort((a, b) => setsOf(a.home).length - setsOf(b.home).length)
  const grounds = covering.map(({ sets: [set] }) =>
    setShape(drawing[set], 1, { dataEulerGround: sets[set] }, { fill: 'none' }),
  )
  const over = unionOf(covering.map(({ mask }) => mask))
  const shapes = drawing.map((curves, set) =>
    setShape(
      curves,
      digits,
      {
        dataEulerSet: sets[set],
        dataEulerOver: has(over, set) ? '' : undefined,
        fillOpacity: has(fills.filled, set) && !fills.cut.includes(set) ? undefined : 0,
      },
      strokes.has(set) || has(tiles, set) ? painted(paints[set], 'fill') : painted(paints[set], 'both'),
    ),
  )
  const stroke = (marks: Attributes, set: number, d: string): Element =>
    element('path', Object.assign(marks, { fill: 'none' }, painted(paints[set], 'stroke'), { d }))
  const dividers = dividersOf(partitions, borders).map(({ whole, root, paths }) =>
    stroke(
      { dataEulerDivider: sets[whole], strokeWidth: whole === root ? undefined : INNER_DIVIDER },
      root,
      pathData(paths, 1, false),
    ),
  )
  const beside = [...strokes].map(([set, paths]) => stroke({ dataEulerStroke: sets[set] }, set, pathData(paths, 1)))
  return [
    ...zoneFillsOf(composition, layout, fills, outlinesOf, digits),
    element('g', setStyle(fills, lanes.strokeWidth), grounds.concat(cutOut, shapes, dividers, beside)),
  ]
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
