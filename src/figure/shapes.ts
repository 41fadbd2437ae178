import type { Element } from 'hast'
import { pathOf } from '../geometry/outline.js'
import type { Path } from '../geometry/path.js'
import type { Shape } from '../geometry/shape.js'
import { transformPath } from '../geometry/transform.js'
import type { Composition } from '../labels/compose.js'
import type { Layout } from '../layout/layout.js'
import { OUTSIDE, setsOf, type Zone, zoneOf } from '../sets/zone.js'
import { type Attributes, element } from './element.js'
import { hatchLines } from './hatching.js'
import type { Paint } from './palette.js'
import { pathData, round } from './path-data.js'
import { sideBySide } from './strokes.js'

const HIGHLIGHT = '#4f94ee'
const FILL_OPACITY = 0.16
/** Fills add up where sets overlap. Beyond this they would take the text's contrast. */
const MOST_OPACITY = 0.5

/** How a set is painted. `part` is `fill`, `stroke`, or both. */
export function painted({ color, themed, dashes }: Paint, ...parts: ('fill' | 'stroke')[]): Attributes {
  const properties: Attributes = {}
  for (const part of parts) properties[part] = color
  properties.strokeDashArray = parts.includes('stroke') ? dashes?.split(' ') : undefined
  properties.style = themed && parts.map((part) => `${part}:${themed}`).join(';')
  return properties
}

/** The properties that the sets' shapes inherit. With a highlight they have no fill, so that it stands alone. */
export function setStyle({ wording: { spec, groups }, strokeWidth }: Composition): Attributes {
  const filled = zoneOf(groups.map(({ sets }) => sets[0]))
  const depth = spec.zones.reduce((most, { zone }) => Math.max(most, setsOf(zone & filled).length), 1)
  const fillOpacity = spec.highlight ? 0 : round(Math.min(FILL_OPACITY, MOST_OPACITY / depth), 3)
  const fill = spec.highlight ? '' : `fill-opacity:var(--euler-fill-opacity,${fillOpacity});`
  return {
    fillOpacity,
    strokeWidth,
    strokeLineJoin: 'round',
    style: `${fill}stroke-width:var(--euler-stroke-width,${strokeWidth})`,
  }
}

function setShape(shapes: readonly Shape[], digits: number, properties: Attributes): Element {
  const [first] = shapes
  if (shapes.length > 1 || first.kind !== 'circle')
    return element('path', { ...properties, d: pathData(shapes.map(pathOf), digits) })
  return element(
    'circle',
    Object.assign(properties, { cx: round(first.x, digits), cy: round(first.y, digits), r: round(first.r, digits) }),
  )
}

/** Everything but the labels, from the back to the front. */
export function shapesOf(
  composition: Composition,
  { reading, hatched }: Layout,
  paints: readonly Paint[],
  digits: number,
): Element[] {
  const { wording, drawing, borders, strokeWidth, frame, toPx } = composition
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

  const strokes = sideBySide(borders, reading, strokeWidth)
  const fills = drawing.map((shapes, set) =>
    setShape(shapes, digits, {
      dataEulerSet: sets[set],
      // Equal sets are filled once, as their colours would mix to grey.
      fillOpacity: wording.groups.some((group) => group.sets[0] === set) ? undefined : 0,
      ...(strokes.has(set) ? painted(paints[set], 'fill') : painted(paints[set], 'fill', 'stroke')),
    }),
  )
  const lanes = [...strokes].map(([set, paths]) =>
    element('path', {
      dataEulerStroke: sets[set],
      fill: 'none',
      ...painted(paints[set], 'stroke'),
      d: pathData(paths, 1),
    }),
  )
  return [...elements, element('g', setStyle(composition), [...fills, ...lanes])]
}
