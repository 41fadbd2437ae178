// The rectangle round everything, with the universe's name in one corner and what lies in no set in another.

import { areaOfBox, grown, heightOf, moved, union, widthOf } from '../../geometry/box.js'
import { TURN } from '../../geometry/ellipse.js'
import type { Box, Point, Polygon } from '../../geometry/shape.js'
import type { Spec } from '../../language/spec.js'
import { cosine, sine } from '../../numerics/elementary.js'
import { OUTSIDE, type Zone } from '../../sets/zone.js'
import { type Block, blockOf, blocksOf, type Phrase } from '../../text/text-block.js'
import { wordsOf } from '../../text/wrap.js'
import { contentOf } from '../content.js'
import { GAP } from '../gaps.js'
import type { Label } from '../label.js'
import { COST } from '../placing/cost.js'
import { type Item, place } from '../placing/placer.js'
import type { Scene } from '../scene/scene.js'
import { TEXT_SIZE, type Wording } from '../wording.js'

export interface Frame {
  outline: Polygon
  /** Round it and its name, which stands above a frame that is to scale and has no room for it. */
  box: Box
  labels: Label[]
  isToScale: boolean
}

/** The px between the frame and what is in it, and the least where its area is to scale. */
export const PADDING = { usual: 14, least: 6 }
const CORNER = { radius: 8, steps: 4 }
/** A frame that has area to spare grows this much faster across than down. */
const WIDER = 1.5

type Corner = readonly [right: 1 | -1, bottom: 1 | -1]
const TOP_LEFT: Corner = [-1, -1]
const OTHER_CORNERS: Corner[] = [
  [1, 1],
  [-1, 1],
]

export const hasFrame = ({ settings, outside, highlight, zoneColors = [], isFramed = false }: Spec): boolean =>
  isFramed ||
  settings.universe !== undefined ||
  outside !== undefined ||
  [highlight, ...zoneColors].some((chosen) => chosen?.zones.includes(OUTSIDE))

export const fitsInArea = (box: Box, area: number): boolean => areaOfBox(grown(box, PADDING.least)) <= area

/** A box grown to an area, unless it is larger already. */
export function grownToArea(box: Box, area: number): Box {
  const slope = WIDER * heightOf(box) + widthOf(box)
  const margin = (Math.sqrt(slope ** 2 + 4 * WIDER * Math.max(0, area - areaOfBox(box))) - slope) / (4 * WIDER)
  return grown(box, WIDER * margin, margin)
}

function outlineOf(box: Box): Polygon {
  const { x0, y0, x1, y1 } = grown(box, -CORNER.radius)
  const points = [x1, x0, x0, x1].flatMap((x, quarter) =>
    Array.from({ length: CORNER.steps + 1 }, (_, step): Point => {
      const angle = (TURN * (quarter + step / CORNER.steps)) / 4
      return [x + CORNER.radius * cosine(angle), (quarter < 2 ? y1 : y0) + CORNER.radius * sine(angle)]
    }),
  )
  return { kind: 'polygon', points }
}

const inCorner = (box: Box, block: Block, [right, bottom]: Corner): Label => ({
  block,
  x: (right > 0 ? box.x1 : box.x0) - (right * block.width) / 2,
  y: (bottom > 0 ? box.y1 : box.y0) - (bottom * block.height) / 2,
  align: right > 0 ? 'end' : 'start',
})

/**
 * A label in a corner of all that the scene has, or as far beyond it as it takes to stand clear. It takes a later one of
 * its `sizes` only to keep the frame to scale.
 */
const cornerItem = (sizes: readonly (readonly Block[])[], corners: readonly Corner[], zone?: Zone): Item => ({
  offer(search) {
    for (const [i, blocks] of sizes.entries())
      for (const block of blocks)
        for (let down = 0; down <= block.height + 2 * GAP.ample; down += GAP.clear)
          for (let across = 0; across <= block.width / 2 + GAP.clear; across += GAP.clear)
            for (const [k, corner] of corners.entries()) {
              const bias = k + (i * COST.offScale) / 2
              if (!search.affords(bias + COST.wider * across + COST.taller * down, block)) continue
              const label = { ...inCorner(grown(search.scene.bounds, across, down), block, corner), zone }
              search.consider({ label, ground: OUTSIDE, margin: GAP.clear, bias })
            }
  },
})

/** Draws a frame round all that a scene has. It gets `area`, in px², if it can hold everything in that. */
export function frameRound(scene: Scene, wording: Wording, area = 0): Frame {
  const { spec, markup, nameFont } = wording
  const { universe, fontSize } = spec.settings
  const count = scene.placed.length
  const contentAt = (size: number): Phrase[] => contentOf(wording, { ...spec.outside, zone: OUTSIDE }, { size })
  const sizes = [wording.size, wording.smallSize]
  if (contentAt(wording.size).length)
    place(scene, [cornerItem(sizes.map(contentAt).map(blocksOf), OTHER_CORNERS, OUTSIDE)])
  const isToScale = fitsInArea(scene.bounds, area)
  const font = { size: Math.min(fontSize ?? TEXT_SIZE, nameFont.size), bold: true }
  const words = universe?.trim() ? wordsOf(markup?.universe ?? universe, font) : undefined
  const name = words && blockOf([{ words, font }], Math.max(widthOf(scene.bounds), Math.sqrt(area)))
  if (name) place(scene, [cornerItem([[name]], [TOP_LEFT])])
  const isNameAbove = isToScale && !fitsInArea(scene.bounds, area)
  if (isNameAbove) scene.keep(scene.placed.length - 1)

  // The drawing stays in the middle, if there is the area for that.
  const { bounds, curves } = scene
  const centred = union(
    bounds,
    grown(curves.bounds, Math.max(curves.bounds.x0 - bounds.x0, bounds.x1 - curves.bounds.x1), 0),
  )
  const held = !isToScale || fitsInArea(centred, area) ? centred : bounds
  const box = isToScale ? grownToArea(grown(held, PADDING.least), area) : grown(held, PADDING.usual)
  const inner = union(held, grown(box, -PADDING.usual))
  const labels = scene.placed.splice(count).map(({ label }): Label => {
    const corner: Corner = [label.align === 'end' ? 1 : -1, label.zone === undefined ? -1 : 1]
    return { ...inCorner(inner, label.block, corner), zone: label.zone }
  })
  if (!isNameAbove) return { outline: outlineOf(box), box, labels, isToScale }
  const above = { ...box, y0: box.y0 - name!.height - GAP.clear }
  labels.push(inCorner(moved(above, GAP.clear, 0), name!, TOP_LEFT))
  return { outline: outlineOf(box), box: above, labels, isToScale }
}
