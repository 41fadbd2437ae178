import { boundsOf } from '../geometry/bounds.js'
import { grown, union, widthOf } from '../geometry/box.js'
import { pathOf } from '../geometry/outline.js'
import type { Box, Drawing, Polygon } from '../geometry/shape.js'
import { type Similarity, transformDrawing, transformPath, transformShape } from '../geometry/transform.js'
import type { Layout } from '../layout/layout.js'
import type { Border } from '../regions/reading.js'
import { OUTSIDE } from '../sets/zone.js'
import { columnFor } from './phone.js'
import { noShortfall, placeLabels, type Shortfall } from './placing/place-labels.js'
import { type Lanes, lanesOf } from './scene/lanes.js'
import { type Label, Scene } from './scene/scene.js'
import { type LegendEntry, legendBelow } from './surround/legend.js'
import { frameAround, hasFrame, labelFrame } from './surround/universe.js'
import type { Wording } from './wording.js'

/** A drawing at its final size in px, with every label in its place. */
export interface Composition {
  wording: Wording
  /** From the layout's coordinates to these. */
  toPx: Similarity
  drawing: Drawing
  borders: readonly Border[]
  lanes: Lanes
  labels: readonly Label[]
  /** The names that stand below the drawing: the sets', if their curves carry keys, and a highlight's. */
  legend: readonly LegendEntry[]
  frame?: Polygon
  /** Whether the frame's area misstates a size that was given for the outside. */
  frameOffScale: boolean
  box: Box
  shortfall: Shortfall
}

const MARGIN = 3

/**
 * Labels a layout at one scale. `unscaledFrame` is a frame whose area is to scale, in the layout's coordinates, and
 * `reserved` are labels whose places the layout has kept.
 */
export function composeAt(
  wording: Wording,
  layout: Layout,
  unscaledFrame: Polygon | undefined,
  toPx: Similarity,
  reserved?: readonly Label[],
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
  const widest = columnFor(wording, widthOf(boundsOf(frame ?? drawing))) - 2 * MARGIN
  const scene = new Scene(drawing, obstacles, groups, lanes, widest)
  if (frame) labelFrame(scene, wording, frame)
  for (const label of reserved ?? []) scene.add(label)
  const shortfall = reserved ? noShortfall() : placeLabels(scene, wording, layout, toPx)
  const frameOffScale = !frame && spec.settings.proportional && spec.outside?.size !== undefined
  if (hasFrame(spec)) frame ??= frameAround(scene, wording)
  const legend = legendBelow(wording, scene.bounds, widest)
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
