// Labels side by side stand level, whatever their lengths: names end on one line, and texts start from it.
import { middleOf } from '../../geometry/box.js'
import type { Box } from '../../geometry/shape.js'
import type { ZoneSpec } from '../../language/spec.js'
import type { Group } from '../../sets/equal.js'
import type { Block } from '../../text/text-block.js'
import type { Label, Scene } from '../scene/scene.js'
import { ENOUGH, roomAt } from './inside.js'
import { arePeers, areTwins, haveOneMiddle } from './twins.js'

/** A label inside its zone. */
export interface Settled {
  label: Label
  /** The ways to wrap what it says. */
  blocks: readonly Block[]
  zone: ZoneSpec
  /** Round that zone. */
  box: Box
  /** The sets that it names. */
  named?: Group
}

/** Peers' names within this many px of level look as if they were meant to be. */
const NEARLY_LEVEL = 16
/** The margin round a label allows for a move of this many px, which so needs no search. */
const NUDGE = 0.6
/** The px by which a label is moved across, and its row up or down, in the order in which they are tried. */
const SHIFTS = [0, 4, -4, 8, -8, 13, -13, 19, -19, 26, -26, 34, -34]
/** A row that no symmetry calls for is given only the first few. */
const FEW_SHIFTS = 3
/** The px between text and curve beyond which a label is not moved across. */
const AT_EASE = 10

const textIn = ({ paragraphs }: Block) => paragraphs.find(({ role }) => role === 'content' || role === 'highlight')

/** From a block's middle down to where its name ends and its text starts. */
const seamOf = (block: Block): number => textIn(block)?.top ?? block.height / 2

function standTogether(scene: Scene, a: Settled, b: Settled): boolean {
  if (!a.named !== !b.named || Math.abs(a.label.x - b.label.x) < (a.label.block.width + b.label.block.width) / 2)
    return false
  if (areTwins(a.box, b.box)) return true
  if (!a.named || !b.named || !arePeers(a.named, b.named) || a.named.holdsOthers !== b.named.holdsOthers) return false
  if (!a.named.holdsOthers && haveOneMiddle(a.box, b.box)) return true
  // A label that is off the middle of a plain disc looks worse than one that is off level.
  const isDisc = ({ zone }: Settled): boolean => scene.tracesRound(zone.zone).length === 1
  return Math.abs(a.label.y - b.label.y) < NEARLY_LEVEL && !isDisc(a) && !isDisc(b)
}

/** A label moved across, and wrapped anew if need be, to have the most room with its anchor at a height. */
function atHeight(
  scene: Scene,
  { label, blocks, zone }: Settled,
  height: number,
  anchorOf: (block: Block) => number,
  wanted: number,
): { label: Label; room: number } {
  let best = { label, room: -Infinity }
  for (const block of [label.block, ...blocks.filter((other) => other !== label.block)]) {
    const y = height - anchorOf(block)
    for (const shift of SHIFTS) {
      const room = roomAt(scene, zone.zone, block, label.x + shift, y, Math.max(0, best.room))
      if (room > best.room) best = { label: { ...label, block, x: label.x + shift, y }, room }
      if (room >= AT_EASE) return best
    }
    if (best.room >= wanted) break
  }
  return best
}

/** Puts some labels on one line, as near as it can to that of the tallest. It tells whether their zones allow it. */
function levelRow(scene: Scene, row: readonly Settled[], margin: number, shifts: readonly number[]): boolean {
  const anchorOf = row.some(({ label }) => textIn(label.block)) ? seamOf : () => 0
  const heightOf = ({ label }: Settled): number => label.y + anchorOf(label.block)
  const tallest = row.reduce((a, b) => (b.label.block.height > a.label.block.height ? b : a))
  if (row.every((one) => Math.abs(heightOf(one) - heightOf(tallest)) < NUDGE)) {
    for (const one of row) one.label.y += heightOf(tallest) - heightOf(one)
    return true
  }
  for (const { label } of row) scene.remove(label)
  const rooms = row.map(({ label, zone }) => Math.min(ENOUGH, roomAt(scene, zone.zone, label.block, label.x, label.y)))
  let best: { labels: Label[]; lack: number } | undefined
  for (const shift of shifts) {
    const moves = row.map((one, i) =>
      one === tallest && !shift
        ? { label: one.label, room: rooms[i] }
        : atHeight(scene, one, heightOf(tallest) + shift, anchorOf, rooms[i]),
    )
    if (moves.some(({ room }, i) => room < Math.min(margin, rooms[i]))) continue
    const lack = Math.max(...moves.map(({ room }, i) => rooms[i] - room))
    if (!best || lack < best.lack) best = { labels: moves.map(({ label }) => label), lack }
    if (lack <= 0) break
  }
  for (const [i, one] of row.entries()) {
    one.label = best?.labels[i] ?? one.label
    scene.add(one.label)
  }
  return best !== undefined
}

/** Whether a text lies between peers that have texts too, as what they share does. A lone count stays in the middle. */
function isBetween({ label, zone, box, named }: Settled, row: readonly Settled[]): boolean {
  const sides = row.map((one) => Math.sign(middleOf(one.box)[0] - middleOf(box)[0]))
  return (
    !named &&
    (label.block.lineCount > 1 || zone.size === undefined) &&
    sides.includes(1) &&
    sides.includes(-1) &&
    row.every((one) => one.named && textIn(one.label.block) && haveOneMiddle(one.box, box))
  )
}

/** Levels the labels that stand side by side, and counts the symmetric rows that have no room for it. */
export function levelLabels(scene: Scene, settled: readonly Settled[], margin: number): number {
  const rows: Settled[][] = []
  for (const one of settled) {
    const row = rows.find((others) => others.every((other) => standTogether(scene, one, other)))
    if (row) row.push(one)
    else rows.push([one])
  }
  let uneven = 0
  // The rows with names come last, as they may take the texts between them along.
  for (const row of rows.filter(({ length }) => length > 1).sort((a, b) => +!b[0].named - +!a[0].named)) {
    const isSymmetric = row.some((one, i) => i > 0 && areTwins(one.box, row[0].box))
    const shifts = isSymmetric ? SHIFTS : SHIFTS.slice(0, FEW_SHIFTS)
    const between = settled.filter((one) => isBetween(one, row))
    if (between.length && levelRow(scene, [...row, ...between], margin, shifts)) continue
    if (!levelRow(scene, row, margin, shifts) && isSymmetric && row[0].named) uneven++
  }
  return uneven
}
