import { boundsOf } from '../geometry/bounds.js'
import { pathOf } from '../geometry/outline.js'
import type { Box, Drawing, Polygon } from '../geometry/shape.js'
import { type Similarity, transformDrawing, transformPath, transformShape } from '../geometry/transform.js'
import type { Spec } from '../language/spec.js'
import type { Layout } from '../layout/layout.js'
import type { Border } from '../regions/reading.js'
import { OUTSIDE } from '../sets/zone.js'
import { depthOf, grown, union, widthOf } from './boxes.js'
import { frameWithArea } from './frame.js'
import { type Lanes, lanesOf } from './lanes.js'
import { type LegendEntry, legendBelow } from './legend.js'
import { needsLegend, placeLabels, type Shortfall } from './place.js'

import { FEW_ZONES, naturalScale, PHONE_WIDTH, WIDEST_FIGURE } from './scale.js'
import { type Label, Scene } from './scene.js'
import { frameAround, labelFrame } from './universe.js'
import { hasShortNames, type LabelStrings, type Wording, wordingOf } from './wording.js'

/** A drawing at its final size in px, with every label in its place. */
export interface Composition {
  wording: Wording
  /** From the layout's coordinates to these. */
  toPx: Similarity
  drawing: Drawing
  borders: readonly Border[]
  lanes: Lanes
  labels: readonly Label[]
  /** Empty unless the curves carry keys in place of names. */
  legend: readonly LegendEntry[]
  frame?: Polygon
  /** Whether the frame's area misstates a size that was given for the outside. */
  frameOffScale: boolean
  box: Box
  shortfall: Shortfall
}

const MARGIN = 3
/** Below this width in px, `width` shrinks the text with the drawing. */
const NARROWEST_DRAWING = 220
const MOST_RESIZES = 3
const TIGHTER = 0.92
const LOOSER = 1.15
/** Names may not widen a figure of few zones beyond this many px, or its text is too small on a phone. */
const WIDEST_SMALL = 540

function trueFrame({ zones, outside, settings }: Spec, { drawing, reading }: Layout): Polygon | undefined {
  if (!settings.proportional || !outside?.size) return undefined
  const size = zones.reduce((sum, zone) => sum + zone.size!, 0)
  const area = [...reading.zones.values()].reduce((sum, zone) => sum + zone.area, 0)
  return frameWithArea(drawing, area * (1 + outside.size / size))
}

function composeAt(
  wording: Wording,
  layout: Layout,
  unscaledFrame: Polygon | undefined,
  toPx: Similarity,
): Composition {
  const { spec, groups } = wording
  const drawing = transformDrawing(layout.drawing, toPx)
  const borders = layout.reading.borders.map(({ path, left, right }) => ({
    path: transformPath(path, toPx),
    left,
    right,
  }))
  const lanes = lanesOf(layout.reading)
  let frame = unscaledFrame && transformShape(unscaledFrame, toPx)
  const obstacles = frame ? [...borders, { path: pathOf(frame), left: OUTSIDE, right: OUTSIDE }] : borders
  const scene = new Scene(drawing, obstacles, groups, lanes)
  if (frame) labelFrame(scene, wording, frame)
  const shortfall = placeLabels(scene, wording, layout, toPx)
  const frameOffScale = !frame && spec.settings.proportional && spec.outside?.size !== undefined
  if (spec.settings.universe !== undefined || spec.outside || spec.highlight?.zones.includes(OUTSIDE))
    frame ??= frameAround(scene, wording)
  const legend = wording.legend ? legendBelow(spec.sets, scene.bounds) : undefined
  const box = grown(union(scene.bounds, legend?.box ?? scene.bounds), MARGIN)
  return {
    wording,
    toPx,
    drawing,
    borders,
    lanes,
    labels: scene.labels,
    legend: legend?.entries ?? [],
    frame,
    frameOffScale,
    box,
    shortfall,
  }
}

const isWorse = (a: Shortfall, b: Shortfall): boolean =>
  a.squeezed > b.squeezed || a.farNames > b.farNames || a.unlabelled + a.unnamed > b.unlabelled + b.unnamed

/** Composes at the natural scale, and again at a smaller one if that leaves the figure too wide. */
function composeToWidth(spec: Spec, layout: Layout, strings: LabelStrings, withLegend: boolean): Composition {
  const wording = wordingOf(spec, strings, withLegend)
  const frame = trueFrame(spec, layout)
  const box = boundsOf(frame ?? layout.drawing)
  const at = (scale: number): Composition =>
    composeAt(wording, layout, frame, { scale, dx: -box.x0 * scale, dy: -box.y0 * scale })
  const { width, proportional } = spec.settings
  const least = NARROWEST_DRAWING / Math.max(widthOf(box), depthOf(box))
  let scale = width ? Math.max(least, (width - 4 * MARGIN) / widthOf(box)) : naturalScale(wording, layout, box)
  let composition = at(scale)
  if (needsLegend(wording, composition.shortfall)) return composition
  const excessOver = (limit: number): number => widthOf(composition.box) - limit
  for (let i = 0; i < MOST_RESIZES && excessOver(width ?? WIDEST_FIGURE) > 0 && scale > least; i++) {
    scale = Math.max(least, scale - excessOver(width ? width - 2 : WIDEST_FIGURE - 20) / widthOf(box))
    composition = at(scale)
  }
  if (width || (proportional && spec.zones.length > FEW_ZONES)) return composition
  // Strokes side by side can take the room that a zone was given for its text.
  if (!proportional && composition.shortfall.squeezed) {
    const looser = at(LOOSER * scale)
    const isBetter = looser.shortfall.squeezed < composition.shortfall.squeezed && widthOf(looser.box) <= WIDEST_FIGURE
    return isBetter ? looser : composition
  }
  // The scale gave each zone a disc round its text, which is more than most of them need.
  for (let i = 0; i < MOST_RESIZES && excessOver(PHONE_WIDTH) > 0; i++) {
    scale = Math.max(TIGHTER * scale, scale - excessOver(PHONE_WIDTH - 2) / widthOf(box))
    const tighter = at(scale)
    if (isWorse(tighter.shortfall, composition.shortfall) || widthOf(tighter.box) >= widthOf(composition.box)) break
    composition = tighter
  }
  return composition
}

/** Sizes a layout and labels it. A legend takes over when names would be far from their curves, or take over the figure. */
export function compose(spec: Spec, layout: Layout, strings: LabelStrings): Composition {
  const { labels, width } = spec.settings
  const direct = composeToWidth(spec, layout, strings, labels === 'legend')

  const widest =
    width ??
    (widthOf(boundsOf(direct.drawing)) < PHONE_WIDTH && spec.zones.length <= FEW_ZONES ? WIDEST_SMALL : WIDEST_FIGURE)
  const isTooWide = labels === 'auto' && !hasShortNames(spec) && widthOf(direct.box) > Math.max(widest, WIDEST_SMALL)
  return isTooWide || needsLegend(direct.wording, direct.shortfall)
    ? composeToWidth(spec, layout, strings, true)
    : direct
}
