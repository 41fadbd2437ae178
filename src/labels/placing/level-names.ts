// Names at the curves of a symmetric figure stand as mirror images of each other.
import { heightOf, middleOf, widthOf } from '../../geometry/box.js'
import type { Box } from '../../geometry/shape.js'
import type { Group } from '../../sets/equal.js'
import { boxOfLabel, type Label, type Scene } from '../scene/scene.js'
import { boxRound } from '../scene/trace.js'
import { isBeside } from './beside.js'
import type { Curve } from './named-curves.js'
import { arePeers, areTwins } from './twins.js'

/** A name at its curve, and the box round that curve. */
interface Named {
  group: Group
  label: Label
  box: Box
}

const MIRRORED = { start: 'end', middle: 'middle', end: 'start' } as const
/** Toward which side a label's middle lies from the edge that it keeps to. */
const REACH = { start: 0.5, middle: 0, end: -0.5 }
/** The px by which a name may be moved across from where its model has it. */
const SHIFTS = [0, 5, -5, 10, -10, 18, -18, 28, -28, 40, -40]
/** The px from its curve within which a name should stand, and within which it may to be level. */
const FURTHEST = [10, 20]
/** A name within this share of its curve's width from the middle is centred, this many px off the curve. */
const NEARLY = 0.25
const OFF = 5

/** The places for a name that are level with another's: its mirror image and its copy, the more outward one first. */
function placesLike(model: Named, { label, box }: Named, axis: number): Label[] {
  const { block, x, y, align } = model.label
  const [own, other] = [middleOf(box)[0], middleOf(model.box)[0]]
  // Above its curve a name grows upward, and below it downward.
  const growth = y < model.box.y0 ? -1 : y > model.box.y1 ? 1 : 0
  const level = y + (growth * (label.block.height - block.height)) / 2
  const offset = x - REACH[align] * block.width - other
  const signs = (own - axis) * (other - axis) < 0 ? [-1, 1] : [1, -1]
  return signs.flatMap((sign) => {
    const kept = sign < 0 ? MIRRORED[align] : align
    const across = own + sign * offset + REACH[kept] * label.block.width
    return SHIFTS.map((shift) => ({ ...label, x: across + shift, y: level, align: kept }))
  })
}

/** Moves the names of a row to match one of them, if all can be. */
function follow(scene: Scene, model: Named, row: readonly Named[]): boolean {
  const others = row.filter((one) => one !== model)
  const zone = scene.zoneAt(model.label.x, model.label.y)
  const axis = middleOf(scene.curveBounds)[0]
  for (const { label } of others) scene.remove(label)
  const moved: Label[] = []
  for (const one of others) {
    const ground = zone & model.group.mask ? (zone & ~model.group.mask) | one.group.mask : zone
    const places = placesLike(model, one, axis)
    let label: Label | undefined
    for (const furthest of FURTHEST)
      label ??= places.find((place) => isBeside(scene, one.group, boxOfLabel(place), ground, furthest))
    if (!label) break
    scene.add(label)
    moved.push(label)
  }
  if (moved.length === others.length) return true
  for (const label of moved) scene.remove(label)
  for (const { label } of others) scene.add(label)
  return false
}

/** Puts a name that is nearly in the middle above or below its curve just there. */
function centre(scene: Scene, { group, label, box }: Named): void {
  const [x, y] = middleOf(box)
  const away = Math.sign(label.y - y) * ((heightOf(box) + label.block.height) / 2 + OFF)
  if (Math.abs(label.x - x) > NEARLY * widthOf(box) || Math.abs(label.y - y - away) > label.block.height) return
  const centred: Label = { ...label, x, y: y + away, align: 'middle' }
  scene.remove(label)
  const isGood = isBeside(scene, group, boxOfLabel(centred), scene.zoneAt(label.x, label.y), FURTHEST[0])
  scene.add(isGood ? centred : label)
}

/** Levels the names that stand at curves of one height. The widest leads, as it has the fewest places. */
export function levelNames(scene: Scene, curves: readonly Curve[]): void {
  const rows: Named[][] = []
  for (const { group, traces } of curves) {
    const [label, ...more] = scene.labels.filter(({ block }) => block.paragraphs[0].set === group.sets[0])
    if (!label || label.leader || more.length || scene.drawing[group.sets[0]].length > 1) continue
    const named = { group, label, box: boxRound(traces) }
    const row = rows.find(([first]) => arePeers(first.group, group) && areTwins(first.box, named.box))
    if (row) row.push(named)
    else rows.push([named])
  }
  for (const row of rows) {
    if (row.length === 1) centre(scene, row[0])
    else row.toSorted((a, b) => b.label.block.width - a.label.block.width).some((model) => follow(scene, model, row))
  }
}
