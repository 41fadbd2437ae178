import { middleOf } from '../../geometry/box.js'
import type { Point } from '../../geometry/shape.js'
import { hypot } from '../../numerics/elementary.js'
import type { Zone } from '../../sets/zone.js'
import type { Block } from '../../text/text-block.js'
import { GAP } from '../gaps.js'
import { isAlwaysCentred, type Label } from '../label.js'
import { BIAS, COST } from '../placing/cost.js'
import type { NamedCurve } from '../placing/named-curves.js'
import type { Search } from '../placing/placer.js'
import type { Curves } from '../scene/curves.js'
import { boxRound, type Normal } from '../scene/trace.js'

/** The px between a name's box and its curve. It stands further off where the curve bends toward it. */
const GAPS = [4, 8, 13]
/** The bias of a place at a right angle to the best direction. */
const ASKEW = 24
/** How much the best direction leans upward, and the px from the drawing's middle within which it is all upward. */
const UPWARD = 1.2
const CENTRAL = 25
/** The px between the places that are tried. */
const SPACING = 10

/** Toward a corner a block touches with that corner, and only near an axis with the middle of a side. */
const slide = (component: number): number => Math.max(-1, Math.min(1, 3 * component))

/** A block `gap` px off a normal's stroke. Its lines keep to the edge that is toward the curve. */
export function labelOff({ x, y, nx, ny, trace }: Normal, block: Block, gap: number): Label {
  const off = gap + trace.half
  return {
    block,
    x: x + nx * off + (slide(nx) * block.width) / 2,
    y: y + ny * off + (slide(ny) * block.height) / 2,
    align: Math.abs(slide(nx)) < 1 || isAlwaysCentred(block) ? 'middle' : nx > 0 ? 'start' : 'end',
  }
}

/** A place on one side of a curve, where a name might stand. */
interface Site {
  normal: Normal
  ground: Zone
  bias: number
}

/** Up, and away from the middle of the drawing. A set right below that middle is best named under its curve. */
function directionOf([x, y]: Point, centre: Point): Point {
  const distance = hypot(x - centre[0], y - centre[1]) + CENTRAL
  const [dx, dy] = [(x - centre[0]) / distance, (y - centre[1]) / distance]
  const lean = dy > Math.abs(dx) / 2 ? dy + UPWARD : dy - UPWARD
  return [dx / hypot(dx, lean), lean / hypot(dx, lean)]
}

/** The places along a curve, the best first. `biasIn` is that of a zone to stand in, or `Infinity` if it is none. */
function sitesOf(curves: Curves, { group, traces }: NamedCurve, biasIn: (ground: Zone) => number): Site[] {
  const box = boxRound(traces)
  const middle = middleOf(box)
  // A curve that meets no other has nothing to keep away from.
  const [dx, dy] = directionOf(middle, traces.length > 1 ? middleOf(curves.bounds) : middle)
  const sites: Site[] = []
  // On a shared edge it could be another set's name.
  for (const trace of traces.filter(({ sets }) => sets === group.mask))
    for (const side of [1, -1]) {
      const ground = side > 0 ? trace.left : trace.right
      const bias = biasIn(ground)
      if (bias === Infinity) continue
      const outward = ground & group.mask ? -1 : 1
      const add = (normal: Normal, gain: number): number =>
        sites.push({ normal, ground, bias: bias - gain + ASKEW * (1 - outward * (normal.nx * dx + normal.ny * dy)) })
      for (const normal of trace.normals(SPACING, side)) {
        add(normal, 0)
        const isPole = Math.abs(normal.x - middle[0]) < normal.length && Math.abs(slide(normal.nx)) < 1
        if (isPole)
          add({ ...normal, x: middle[0], nx: 0, ny: Math.sign(normal.ny) }, BIAS.slight * (1 - Math.abs(slide(dx / 2))))
      }
    }
  return sites.sort((a, b) => a.bias - b.bias)
}

/** The places for a name right at one of its curves. */
export function beside(
  curves: Curves,
  curve: NamedCurve,
  biasIn: (ground: Zone) => number,
): (search: Search, blocks: readonly Block[]) => void {
  const sites = sitesOf(curves, curve, biasIn)
  return (search, blocks) => {
    for (const { normal, ground, bias } of sites) {
      if (!search.affords(bias + GAPS[0])) return
      for (const block of blocks) {
        const level = search.heightFor?.(block)
        if (level !== undefined && Math.abs(level - normal.y) > block.height / 2 + GAP.ample + SPACING / 2) continue
        // A name reads best on one line, more so than a text does.
        const own = bias + COST.line * (block.lineCount - 1)
        for (const gap of GAPS) {
          if (!search.affords(own + gap, block)) break
          const label = labelOff(normal, block, gap)
          const y = level ?? label.y
          if (Math.abs(y - label.y) > SPACING / 2) continue
          label.y = y
          if (search.consider({ label, ground, bias: own, margin: GAP.tight, at: curve })) break
        }
      }
    }
  }
}
