import { grown, union, widthOf } from '../geometry/box.js'
import type { Box, Drawing, Polygon } from '../geometry/shape.js'
import { type Similarity, transformDrawing, transformPath } from '../geometry/transform.js'
import { scaledSize, scaledSum } from '../language/scaled-size.js'
import type { Spec } from '../language/spec.js'
import type { Layout } from '../layout/layout.js'
import { drawnArea } from '../layout/verdict.js'
import type { Border } from '../regions/reading.js'
import type { Label } from './label.js'
import type { Placer } from './placing/place-labels.js'
import { misreadAmong } from './read-back.js'
import { Curves } from './scene/curves.js'
import { type Lanes, lanesOf } from './scene/lanes.js'
import { Scene } from './scene/scene.js'
import { type Shortfall, shortfallOf } from './shortfall.js'
import { fitsInArea, frameRound, hasFrame, PADDING } from './surround/frame.js'
import { type LegendEntry, legendBelow } from './surround/legend.js'
import { type Column, MARGIN, smallestTextIn } from './widths.js'
import type { Wording } from './wording.js'

/** A layout to be labelled, and where it is to be shown. */
export interface Brief {
  layout: Layout
  column: Column
  placer: Placer
}

/** A drawing at its final size in px, with every label in its place. */
export interface Composition {
  wording: Wording
  /** From the layout's coordinates to these. */
  toPx: Similarity
  drawing: Drawing
  borders: readonly Border[]
  lanes: Lanes
  /** Those that read back true. */
  labels: readonly Label[]
  /** The names that stand below the drawing: the sets', if their curves carry keys, and a highlight's. */
  legend: readonly LegendEntry[]
  frame?: Polygon
  /** Whether the frame's area misstates a size that was given for the outside. */
  frameOffScale: boolean
  box: Box
  /** The most px across that suit its column, given its smallest text. */
  widest: number
  smallestText: number
  shortfall: Shortfall
}

/** The area, in the layout's units, of a frame that is to scale. It is 0 where the outside has no size to show. */
export function frameAreaOf(spec: Spec, { reading }: Layout): number {
  const { outside, settings } = spec
  if (!settings.proportional || outside?.size === undefined) return 0
  return drawnArea(reading) * (1 + scaledSize(spec, outside.size) / scaledSum(spec))
}

/** Labels a layout at one scale, and reads the labels back. One that would be misread is left out. */
export function composeAt(wording: Wording, { layout, column, placer }: Brief, toPx: Similarity): Composition {
  const { spec } = wording
  const drawing = transformDrawing(layout.drawing, toPx)
  const borders = layout.reading.borders.map(({ path, left, right }) => ({
    path: transformPath(path, toPx),
    left,
    right,
  }))
  const lanes = lanesOf(layout.reading)
  const curves = new Curves(drawing, borders, lanes)
  const area = frameAreaOf(spec, layout) * toPx.scale! ** 2
  // How small the smallest text will be is not known yet.
  const isRoomy = widthOf(curves.bounds) < column(wording.smallSize)
  const widest = column(isRoomy ? wording.smallSize : wording.size) - 2 * MARGIN
  const scene = new Scene(curves, {
    width: widest - (hasFrame(spec) ? 2 * PADDING.usual : 0),
    isInFrame: area ? (box) => fitsInArea(box, area) : undefined,
  })
  placer({ scene, wording, layout, toPx })
  const frame = hasFrame(spec) ? frameRound(scene, wording, area) : undefined
  const placed = scene.placed.map(({ label }) => label).concat(frame?.labels ?? [])
  const misread = misreadAmong(wording, curves, placed)
  const labels = placed.filter((label) => !misread.includes(label))
  const bounds = frame?.box ?? scene.bounds
  const legend = legendBelow(wording, bounds, widest)
  const entries = legend?.entries ?? []
  const smallest = smallestTextIn([...labels.map(({ block }) => block), ...entries.map(({ name }) => name)])
  const smallestText = wording.legend ? Math.min(smallest, wording.smallSize) : smallest
  return {
    wording,
    toPx,
    drawing,
    borders,
    lanes,
    labels,
    legend: entries,
    frame: frame?.outline,
    frameOffScale: area > 0 && !frame!.isToScale,
    box: grown(union(bounds, legend?.box ?? bounds), MARGIN),
    widest: column(smallestText),
    smallestText,
    shortfall: shortfallOf(wording, layout, curves, labels, misread.length),
  }
}
