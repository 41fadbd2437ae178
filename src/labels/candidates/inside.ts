import { heightOf, middleOf, widthOf } from '../../geometry/box.js'
import type { Box, Point } from '../../geometry/shape.js'
import { exp, hypot, log2 } from '../../numerics/elementary.js'
import type { Zone } from '../../sets/zone.js'
import type { Block } from '../../text/text-block.js'
import { GAP } from '../gaps.js'
import { BIAS } from '../placing/cost.js'
import type { Search } from '../placing/placer.js'
import type { Curves } from '../scene/curves.js'
import { boxRound, type Trace } from '../scene/trace.js'
import { type Cost, chargesOf, descend, pressure, type Survey, survey } from './pressure.js'

/** The bias for each doubling of the pressure over the least that there is, and for each px moved to be level. */
const PRESSED = 1.5
const SHIFTED = 0.4
/** The px beyond which a label is plainly off the middle of its zone. */
const OFF_CENTRE = 22
/** A place with up to this many times the least pressure is as good. */
const AS_GOOD = 1.15
/** The px by which a label moves in search of less pressure. Only near the outline are finer steps needed. */
const COARSE = 6
/** The logarithm of how much the name of a set that holds others prefers the top of its zone to the bottom. */
const LIFT = 3
/** The px between the points that stand for an outline: the least, the most, and for each px that the text has to spare. */
const CHARGES = { closest: 9, furthest: 44, forSlack: 0.6 }

/** Whether a trace keeps to the sides of a box, but for round corners. */
const runsRound = ({ corners }: Trace, box: Box): boolean =>
  corners.every(([x, y]) => Math.min(x - box.x0, box.x1 - x, y - box.y0, box.y1 - y) < GAP.clear)

/** The places for a label inside a zone. */
export class Inside {
  readonly box: Box
  private readonly traces: readonly Trace[]
  /** Whether it is a circle, an ellipse or a box, whose middle needs no search. */
  private readonly isPlain: boolean
  /** Where a lens or a crescent is thickest. One line of text that fits there needs no search. */
  private readonly belly: Point | undefined
  #survey?: Survey
  readonly #pressures = new Map<Block, { cost: Cost; ideal: Point }>()

  constructor(
    curves: Curves,
    private readonly zone: Zone,
    /** The sets that the label names, if they hold others. It then goes to the top, near their curve. */
    private readonly holder?: Zone,
  ) {
    const traces = curves.round(zone)
    this.traces = traces
    this.box = boxRound(traces)
    this.isPlain = traces.length === 1 && traces[0].isOval
    this.isPlain ||= !holder && traces.every((trace) => runsRound(trace, this.box))
    const [a, b] = traces.length === 2 && !holder ? traces.map(({ crown }) => crown) : []
    this.belly = a && b && [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]
  }

  offer(search: Search, blocks: readonly Block[], margin: number, bias: number): void {
    const { zone, box, holder } = this
    const consider = (block: Block, [x, y]: Point, more: number): boolean =>
      search.consider({ label: { block, x, y, align: 'middle', zone }, ground: zone, margin, bias: bias + more })
    for (const block of blocks) {
      if (!search.affords(bias, block)) return
      if (block.width + 2 * margin > widthOf(box) || block.height > heightOf(box) + GAP.clear) continue
      const level = search.heightFor?.(block)
      const middle = this.isPlain ? middleOf(box) : block.lineCount === 1 && !this.#pressures.has(block) && this.belly
      if (middle) {
        const y = level ?? middle[1]
        const isTaken = consider(block, [middle[0], y], 2 * SHIFTED * Math.abs(y - middle[1]))
        if (isTaken || this.isPlain || level !== undefined) continue
      }
      this.#survey ??= survey(this.traces, box)
      const { seeds, centroid } = this.#survey
      if (!seeds.length) return
      if (!this.#pressures.has(block)) this.#pressures.set(block, this.pressureOn(block, this.#survey))
      const { cost, ideal } = this.#pressures.get(block)!
      const biasAt = (place: Point): number => PRESSED * Math.max(0, log2(cost(...place) / cost(...ideal)))
      if (level !== undefined) {
        const shift = SHIFTED * Math.abs(level - ideal[1])
        const place = search.affords(bias + shift, block) && descend(cost, [[ideal[0], level]], [COARSE], 1)
        if (place) consider(block, place, biasAt(place) + shift)
        continue
      }
      // A zone with a waist is roomiest at its ends, and the crescent above a nested set nearly as roomy all along.
      const aim: Point = holder ? [middleOf(box)[0], ideal[1]] : centroid
      const isAside = hypot(aim[0] - ideal[0], aim[1] - ideal[1]) > OFF_CENTRE !== Boolean(holder)
      consider(block, ideal, isAside ? BIAS.slight : 0)
      // The centroid of a crescent is no waist: there the pressure falls to one side.
      const isWaist = (): boolean => [-GAP.ample, GAP.ample].every((dx) => cost(aim[0] + dx, aim[1]) > cost(...aim))
      if (isAside && (holder || isWaist())) consider(block, aim, biasAt(aim))
    }
  }

  /** The pressure on a block at any place, and where it is least. */
  private pressureOn(
    { ink, width, height }: Block,
    { seeds, centroid, breadth }: Survey,
  ): { cost: Cost; ideal: Point } {
    const { box, holder } = this
    // The further the outline is from the text, the fewer points stand for it.
    const spacing = CHARGES.forSlack * (breadth - Math.max(width, height))
    const charges = chargesOf(this.traces, Math.max(CHARGES.closest, Math.min(CHARGES.furthest, spacing)), holder)
    const lift = holder ? LIFT / heightOf(box) : 0
    const cost: Cost = (x, y, enough = Infinity) => {
      const factor = lift ? exp(lift * (y - box.y0)) : 1
      return factor * pressure(charges, ink, x, y, enough / factor)
    }
    // The pressure is nearly even along a crescent, where a label looks best in line with the middle.
    const [x, y] = descend(cost, seeds, spacing > CHARGES.closest ? [COARSE] : [COARSE, COARSE / 3])
    const enough = AS_GOOD * cost(x, y)
    const inLine: Point[] = [centroid, [centroid[0], y], [x, centroid[1]]]
    const isNear = (place: Point): boolean => hypot(place[0] - x, place[1] - y) < OFF_CENTRE
    return { cost, ideal: inLine.find((place) => isNear(place) && cost(...place, enough) < enough) ?? [x, y] }
  }
}
