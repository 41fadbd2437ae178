import type { Element } from 'hast'
import { boxAround } from '../../geometry/box.js'
import { pathOf } from '../../geometry/outline.js'
import type { Path } from '../../geometry/path.js'
import type { Box, Shape } from '../../geometry/shape.js'
import { transformPath } from '../../geometry/transform.js'
import type { Composition } from '../../labels/composition.js'
import type { Layout } from '../../layout/layout.js'
import { partitionsOf } from '../../sets/partitions.js'
import { has, isOneSet, OUTSIDE, setsOf, unionOf, type Zone, zoneOf } from '../../sets/zone.js'
import { type Attributes, element, setAttributes } from '../../svg/element.js'
import { pathData, round } from '../../svg/path-data.js'
import type { Paint } from '../palette.js'
import { dividersOf } from './dividers.js'
import { hatchLines } from './hatch-lines.js'
import { type Fills, painted, setStyle } from './paint.js'
import { straightSideBySide } from './straight-strokes.js'
import { sideBySide } from './strokes.js'

const HIGHLIGHT = '#4f94ee'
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
  { kind, reading, hatched }: Layout,
  paints: readonly Paint[],
  fills: Fills,
  digits: number,
): Element[] {
  const { wording, drawing, borders, lanes, frame, toPx } = composition
  const { sets, highlight } = wording.spec
  const outlinesOf = (zones: readonly Zone[]): Path[][] =>
    zones
      .flatMap((zone) => reading.zones.get(zone)?.pieces ?? [])
      .map(({ outline }) => outline.map((path) => transformPath(path, toPx)))
  const elements: Element[] = []

  if (highlight?.zones.length) {
    const chosen = new Set(highlight.zones)
    // The outside has no outline of its own: it is the frame, less every zone that is not chosen.
    const outlines = chosen.has(OUTSIDE)
      ? [pathOf(frame!), ...outlinesOf([...reading.zones.keys()].filter((zone) => !chosen.has(zone))).flat()]
      : outlinesOf(highlight.zones).flat()
    const style = `fill:var(--euler-highlight,${HIGHLIGHT})`
    elements.push(
      element('path', {
        dataEulerHighlight: '',
        d: pathData(outlines, digits),
        fill: HIGHLIGHT,
        fillOpacity: 0.42,
        style,
      }),
    )
  }
  const line = { fill: 'none', stroke: 'currentColor' }
  if (frame)
    elements.push(
      element('path', { dataEulerUniverse: '', d: pathData([pathOf(frame)], 1), ...line, strokeOpacity: 0.6 }),
    )
  if (hatched.length) {
    const outlines = outlinesOf(hatched)
    const texts = inkOf(composition)
    elements.push(
      element('path', { dataEulerEmpty: '', d: pathData(outlines.flat(), digits), fillOpacity: 0.04 }),
      element('path', {
        dataEulerHatching: '',
        d: pathData(
          outlines.flatMap((outline) => hatchLines(outline, texts)),
          1,
          false,
        ),
        ...line,
        strokeOpacity: 0.55,
        strokeWidth: 0.9,
      }),
    )
  }

  const partitions = kind === 'boxes' ? partitionsOf({ setCount: sets.length, zones: [...reading.zones.keys()] }) : []
  const tiles = zoneOf(partitions.flatMap((partition) => partition.tiles))
  const strokes = strokesBeside(composition, kind, tiles)
  // A set is filled without the subsets that would muddy it, which takes a shape of its own.
  const cutOut = fills.cut.map((set) =>
    element('path', {
      dataEulerFill: sets[set],
      ...painted(paints[set], 'fill'),
      d: pathData(outlinesOf([...reading.zones.keys()].filter((zone) => has(fills.layersIn(zone), set))).flat(), 1),
    }),
  )
  const shapes = drawing.map((curves, set) =>
    setShape(
      curves,
      digits,
      { dataEulerSet: sets[set], fillOpacity: has(fills.filled, set) && !fills.cut.includes(set) ? undefined : 0 },
      strokes.has(set) || has(tiles, set) ? painted(paints[set], 'fill') : painted(paints[set], 'fill', 'stroke'),
    ),
  )
  const stroke = (marks: Attributes, set: number, d: string): Element =>
    element('path', { ...marks, fill: 'none', ...painted(paints[set], 'stroke'), d })
  const dividers = dividersOf(partitions, borders).map(({ whole, root, paths }) =>
    stroke(
      { dataEulerDivider: sets[whole], strokeWidth: whole === root ? undefined : INNER_DIVIDER },
      root,
      pathData(paths, 1, false),
    ),
  )
  const beside = [...strokes].map(([set, paths]) => stroke({ dataEulerStroke: sets[set] }, set, pathData(paths, 1)))
  return [...elements, element('g', setStyle(fills, lanes.strokeWidth), [...cutOut, ...shapes, ...dividers, ...beside])]
}

/** The strokes of the sets that share an edge. Tiles have none, as one line parts them. */
function strokesBeside(
  { drawing, borders, lanes }: Composition,
  kind: Layout['kind'],
  tiles: Zone,
): Map<number, Path[]> {
  const shared = borders.map(({ left, right }) => (left ^ right) & ~tiles).filter((sets) => sets && !isOneSet(sets))
  const sharing = setsOf(unionOf(shared))
  if (!sharing.length) return new Map()
  const isStraight = kind === 'boxes' || sharing.every((set) => drawing[set].every((shape) => shape.kind === 'polygon'))
  return isStraight ? straightSideBySide(drawing, sharing, lanes.strokeWidth) : sideBySide(borders, lanes)
}

/** Round each label, where hatching would make it hard to read. */
const inkOf = ({ labels }: Composition): Box[] =>
  labels.map(({ block, x, y }) => boxAround(x, y, block.width, block.height))
