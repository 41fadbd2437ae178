// The names of a table that is drawn to scale, as items for the placer.

import { boundsOf } from '../../geometry/bounds.js'
import { union, widthOf } from '../../geometry/box.js'
import type { Box, Drawing, Point } from '../../geometry/shape.js'
import { type Group, zoneRound } from '../../sets/equal.js'
import type { Table } from '../../sets/tables.js'
import { blocksOf } from '../../text/text-block.js'
import { alongSide, type Entry, isLevel, type Side } from '../candidates/margins.js'
import { GAP } from '../gaps.js'
import { boxOfLabel, type Label } from '../label.js'
import { namesOf } from '../wording.js'
import type { Job } from './job.js'
import type { Item } from './placer.js'

/** A point within this many px of a side lies on it. */
const ON = 1e-6
/** Beside a column of fewer px than this, the names of rows would seem to be those of the next column's cells. */
const SLIVER = 12

type Stretch = Pick<Entry, 'from' | 'to'>

/** The longest stretch of a box's side that a set's outline runs along, with its round corners. */
function stretchOf(shapes: Drawing[number], box: Box, side: Side): Stretch | undefined {
  const [along, across] = isLevel(side) ? [0, 1] : [1, 0]
  let best: Stretch | undefined
  for (const shape of shapes) {
    const points = shape.kind === 'spline' ? shape.points : []
    const pointAt = (i: number): Point => points.at(i % points.length)!
    const isOn = (i: number): boolean => Math.abs(pointAt(i)[across] - box[side]) < ON
    for (let first = 0; first < points.length; first++) {
      if (!isOn(first) || isOn(first - 1)) continue
      let after = first
      while (isOn(after)) after++
      // The points on either side of the run are level with its corners, however those are rounded.
      const places = [pointAt(first - 1)[along], pointAt(after)[along]]
      const [from, to] = [Math.min(...places), Math.max(...places)]
      if (to - from > (best ? best.to - best.from : 0)) best = { from, to }
    }
  }
  return best
}

/** Labels for some peers along the free side that most of them reach, and for the others along the next. */
function labelsRound(job: Job, box: Box, peers: readonly Group[], free: Set<Side>): Map<Group, Label> {
  const { drawing } = job.scene.curves
  const reaching = (side: Side): (Stretch & { group: Group })[] =>
    peers
      .flatMap((group) => {
        const stretch = stretchOf(drawing[group.sets[0]], box, side)
        return stretch ? { ...stretch, group } : []
      })
      .sort((a, b) => a.from - b.from)
  const [best] = [...free].map((side) => ({ side, row: reaching(side) })).sort((a, b) => b.row.length - a.row.length)
  if (!best?.row.length) return new Map()
  const { side, row } = best
  free.delete(side)
  const entries = row.map((each) => ({ ...each, blocks: blocksOf(namesOf(job.wording, each.group)) }))
  const labels = new Map(alongSide(box, side, entries).map((label, i) => [row[i].group, label]))
  const rest = peers.filter((group) => !labels.has(group))
  return new Map([...labels, ...labelsRound(job, box, rest, free)])
}

/** The whole's name, above those of its columns. A bracket across them all keeps it from being read with one of them. */
function titleOf(job: Job, whole: Group, box: Box, names: readonly Label[]): Label {
  const blocks = blocksOf(namesOf(job.wording, whole))
  const top = Math.min(box.y0, ...names.map((name) => boxOfLabel(name).y0))
  const [title] = alongSide({ ...box, y0: top }, 'y0', [{ blocks, from: box.x0, to: box.x1 }])
  return top < box.y0 ? title : { ...title, bracket: undefined }
}

function labelsOf(job: Job, { whole, strips, bands }: Table): Map<Group, Label> {
  const { groups, convention } = job.wording
  const { drawing } = job.scene.curves
  const groupOf = (set: number): Group => groups.find(({ sets }) => sets.includes(set))!
  const boxes = [...strips, ...bands].map((set) => boundsOf(drawing[set]))
  const box = boxes.reduce(union)
  const isSliver = (side: Side): boolean =>
    boxes.some((each) => Math.abs(each[side] - box[side]) < ON && widthOf(each) < SLIVER)
  const beside: Side[] = isSliver('x0') && !isSliver('x1') ? ['x1', 'x0'] : ['x0', 'x1']
  // Of the sides that some peers reach alike, the first is where readers look for their names.
  const free = new Set<Side>([beside[0], 'y0', beside[1], 'y1'])
  const labels = new Map(
    [strips, bands].flatMap((sets) => {
      const peers = sets.map(groupOf).filter(({ home }) => !convention.headings.has(home))
      return [...labelsRound(job, box, peers, free)]
    }),
  )
  if (whole === undefined) return labels
  return labels.set(groupOf(whole), titleOf(job, groupOf(whole), boundsOf(drawing[whole][0]), [...labels.values()]))
}

/** Each name of a table in its one place in the margin. Any that cannot stand there is left to be placed as others are. */
export function inMargins(job: Job, tables: readonly Table[]): Item[] {
  return tables.flatMap((table) =>
    [...labelsOf(job, table)].map(([group, label]) => {
      const ground = job.scene.curves.zoneAt(label.x, label.y)
      return {
        offer(search) {
          if (!(ground & ~zoneRound(group))) search.consider({ label, ground, margin: GAP.tight, bias: 0 })
        },
      }
    }),
  )
}
