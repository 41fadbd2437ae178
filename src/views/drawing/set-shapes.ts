import type { Element } from 'hast'
import { pathOf } from '../../geometry/outline.js'
import type { Path } from '../../geometry/path.js'
import type { Shape } from '../../geometry/shape.js'
import { transformPath } from '../../geometry/transform.js'
import type { Composition } from '../../labels/composition.js'
import type { Layout } from '../../layout/layout.js'
import { has, OUTSIDE, type Zone } from '../../sets/zone.js'
import { type Attributes, element, setAttributes } from '../../svg/element.js'
import { pathData, round } from '../../svg/path-data.js'
import type { Paint } from '../palette.js'
import { hatchLines } from './hatch-lines.js'
import { type Fills, painted, setStyle } from './paint.js'
import { sideBySide } from './strokes.js'

const HIGHLIGHT = '#4f94ee'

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
  { reading, hatched }: Layout,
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
    elements.push(
      element('path', { dataEulerEmpty: '', d: pathData(outlines.flat(), digits), fillOpacity: 0.04 }),
      element('path', {
        dataEulerHatching: '',
        d: pathData(outlines.flatMap(hatchLines), 1, false),
        ...line,
        strokeOpacity: 0.55,
        strokeWidth: 0.9,
      }),
    )
  }

  const strokes = sideBySide(borders, lanes)
  const shapes = drawing.map((curves, set) =>
    setShape(
      curves,
      digits,
      { dataEulerSet: sets[set], fillOpacity: has(fills.filled, set) ? undefined : 0 },
      strokes.has(set) ? painted(paints[set], 'fill') : painted(paints[set], 'fill', 'stroke'),
    ),
  )
  const beside = [...strokes].map(([set, paths]) =>
    element('path', {
      dataEulerStroke: sets[set],
      fill: 'none',
      ...painted(paints[set], 'stroke'),
      d: pathData(paths, 1),
    }),
  )
  return [...elements, element('g', setStyle(fills, lanes.strokeWidth), [...shapes, ...beside])]
}
