import { cosine, sine } from '../../../numerics/elementary.js'
import type { Residuals } from '../../../numerics/least-squares.js'
import { STRIDE } from '../model/conic.js'
import type { Sketch } from '../model/sketch.js'

/** Rooms may start at so many points inside each curve, this share of the way out, and this many radians apart. */
const SAMPLES = 7
const DEPTH = 0.7
const TURNING = 0.9

/**
 * The rooms of some zones. Each is a disc that has to lie inside the zone's curves and outside all others. Its centre is two
 * more variables. A zone that is not drawn has no area to differentiate, but its room still pulls it into being.
 */
export class Rooms {
  /** The x and y of each disc, before and after a descent. */
  readonly centres: number[] = []
  private readonly sketch: Sketch
  private readonly radii: readonly number[]
  /** For each disc and curve, 1 if it belongs inside and -1 if outside. */
  private readonly sides: number[]

  constructor(sketch: Sketch, rows: readonly number[], radii: readonly number[]) {
    const { conics, target } = sketch
    this.sketch = sketch
    this.radii = radii
    this.sides = new Array<number>(rows.length * conics.length).fill(-1)
    rows.forEach((row, disc) => {
      for (const set of target.members[row]) this.sides[disc * conics.length + set] = 1
    })
    if (rows.length) this.place()
  }

  addTo(sum: Residuals): void {
    const { conics, variables } = this.sketch
    for (let disc = 0, at = conics.length * STRIDE; disc < this.radii.length; disc++, at += 2) {
      const radius = this.radii[disc]
      for (let set = 0; set < conics.length; set++) {
        const conic = conics[set]
        const side = this.sides[disc * conics.length + set]
        // A cheap bound spares most discs the true distance.
        if (side * (1 - conic.levelAt(variables[at], variables[at + 1])) * conic.minor >= radius) continue
        const { distance, nx, ny } = conic.offsetOf(variables[at], variables[at + 1])
        const lack = radius + side * distance
        if (lack <= 0) continue
        conic.sideSlopes(sum, nx, ny, -side)
        sum.slope(at, side * nx)
        sum.slope(at + 1, side * ny)
        sum.add(lack, 1)
      }
    }
  }

  /** The least share of its radius that any disc has free. */
  tightest(): number {
    const { conics } = this.sketch
    let least = Infinity
    this.radii.forEach((radius, disc) => {
      for (let set = 0; set < conics.length; set++) {
        const { distance } = conics[set].offsetOf(this.centres[2 * disc], this.centres[2 * disc + 1])
        least = Math.min(least, (-this.sides[disc * conics.length + set] * distance) / radius)
      }
    })
    return least
  }

  /** Starts each disc at the least wrong of the crossings, which touch every face, and some points in each curve. */
  private place(): void {
    const { conics, arrangement } = this.sketch
    const least = this.radii.map(() => Infinity)
    const distances = conics.map(() => 0.5)
    conics.forEach(({ x: cx, y: cy, a, b, d }, set) => {
      const offer = (cos: number, sin: number): void => {
        const x = cx + a * cos + b * sin
        const y = cy + b * cos + d * sin
        for (let i = 0; i < conics.length; i++) distances[i] = conics[i].offsetOf(x, y).distance
        for (let disc = 0; disc < least.length; disc++) {
          let cost = 0
          for (let i = 0; i < conics.length && cost < least[disc]; i++)
            cost += Math.max(0, this.radii[disc] + this.sides[disc * conics.length + i] * distances[i]) ** 2
          if (cost >= least[disc]) continue
          least[disc] = cost
          this.centres[2 * disc] = x
          this.centres[2 * disc + 1] = y
        }
      }
      for (let k = 0; k < SAMPLES; k++) offer(DEPTH * cosine(TURNING * k), DEPTH * sine(TURNING * k))
      for (let k = 0; k < arrangement.counts[set]; k++) {
        const { enters, cos, sin } = arrangement.crossings[set][k]
        if (enters) offer(cos, sin)
      }
    })
  }
}
