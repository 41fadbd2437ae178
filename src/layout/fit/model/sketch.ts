import { TURN } from '../../../geometry/ellipse.js'
import type { Circle, Ellipse } from '../../../geometry/shape.js'
import { type Descent, minimise, type Residuals } from '../../../numerics/least-squares.js'
import { Arrangement } from './arrangement.js'
import { Conic, SIZE, STRIDE, U, V } from './conic.js'
import type { Target } from './target.js'

/** How long a descent goes on. */
export type Effort = Pick<Descent, 'steps' | 'stall'>

/** An end of an arc, by its curve's parameter. */
interface End {
  cos: number
  sin: number
}
const START: End = { cos: 1, sin: 0 }

/** One curve a set, on the way to a target, with the exact area of each zone and its derivatives. */
export class Sketch {
  readonly target: Target
  readonly conics: readonly Conic[]
  readonly arrangement: Arrangement
  /** Those of the curves, and during a descent those of its rooms. */
  variables: Float64Array
  /** By `Target.rowOf`, so the last is that of all unwanted zones. */
  readonly areas: Float64Array
  total = 0.5
  /** How often it has been measured. Budgets are counted in these. */
  steps = 0
  /** For each row and curve, the derivatives of the area by x, y, a, b and d. */
  private readonly moments: Float64Array
  /** For each row and curve, the step at which the curve last bordered the zone. */
  private readonly bordered: number[]

  constructor(target: Target) {
    const { setCount, zoneCount, setKeys } = target
    this.target = target
    this.conics = setKeys.map((_, set) => new Conic(set))
    this.arrangement = new Arrangement(this.conics, target)
    this.variables = new Float64Array(setCount * STRIDE)
    this.areas = new Float64Array(zoneCount + 1)
    this.moments = new Float64Array((zoneCount + 2) * setCount * STRIDE)
    this.bordered = new Array<number>((zoneCount + 2) * setCount).fill(0)
  }

  save(): number[] {
    return Array.from(this.variables)
  }

  /** Puts the curves at `variables`. Those for which `round` holds, or last held, are made circles and stay so. */
  place(variables: readonly number[], round?: (set: number) => boolean): void {
    this.variables.set(variables)
    this.conics.forEach((conic, set) => {
      if (round) conic.round = round(set)
      if (conic.round) this.variables[conic.at + U] = this.variables[conic.at + V] = 0
    })
    this.measure()
  }

  /** Minimises the residuals that `terms` adds, by moving the curves and the `extra` lengths that follow them. */
  descend(terms: (sum: Residuals) => void, { steps, stall }: Effort, extra: number[] = []): void {
    const own = this.variables
    if (extra.length) {
      this.variables = new Float64Array(own.length + extra.length)
      this.variables.set(own)
      this.variables.set(extra, own.length)
    }
    const inertia = new Float64Array(this.variables.length).fill(1)
    // A small curve is easier to resize than a large one, though not so much that it is thrown about.
    for (const { at, r } of this.conics) inertia.fill(r * 0.5, at + SIZE, at + STRIDE)
    const evaluate = (sum: Residuals): void => {
      this.measure()
      terms(sum)
    }
    minimise(this.variables, evaluate, { steps, stall, enough: 1e-14, inertia })
    for (let i = 0; i < own.length; i++) own[i] = this.variables[i]
    for (let i = 0; i < extra.length; i++) extra[i] = this.variables[own.length + i]
    this.variables = own
    this.measure()
  }

  /** Gives `sum` the derivatives of `rate` times the area in a row. Row -1 is minus the total. */
  areaSlopes(sum: Residuals, row: number, rate: number): void {
    const { conics, moments: m } = this
    for (let set = 0, cell = (row + 1) * conics.length; set < conics.length; set++, cell++) {
      if (this.bordered[cell] !== this.steps) continue
      const at = cell * STRIDE
      conics[set].slopes(sum, rate * m[at], rate * m[at + 1], rate * m[at + 2], rate * m[at + 3], rate * m[at + 4])
    }
  }

  /** Half the sum of the gaps between drawn and wanted shares. */
  misplaced(): number {
    const { shares } = this.target
    let gaps = 0
    for (let row = 0; row < shares.length; row++) gaps += Math.abs(this.areas[row] / this.total - shares[row])
    return (gaps + Math.abs(this.areas[shares.length] / this.total)) / 2
  }

  /** The rows of the wanted zones that are not drawn. */
  lost(): number[] {
    const rows: number[] = []
    for (let row = 0; row < this.target.zoneCount; row++) if (!(this.areas[row] > 0)) rows.push(row)
    return rows
  }

  /** The keys of the zones that are drawn but not wanted. */
  invented(): Set<number> {
    const { target, arrangement } = this
    const keys = new Set<number>()
    target.setKeys.forEach((own, set) => {
      for (let k = 0; k < Math.max(1, arrangement.counts[set]); k++) {
        const outer = k < arrangement.counts[set] ? arrangement.crossings[set][k].outer : arrangement.starts[set]
        if (target.rowOf(outer) === target.zoneCount) keys.add(outer)
        if (target.rowOf(outer ^ own) === target.zoneCount) keys.add(outer ^ own)
      }
    })
    return keys
  }

  hasSameZones(): boolean {
    return !this.lost().length && !this.invented().size
  }

  /** The curves, scaled so that they cover the area that was asked for. */
  shapes(): (Circle | Ellipse)[] {
    return this.conics.map((conic) => conic.shape(this.target.unit / Math.sqrt(this.total)))
  }

  private measure(): void {
    const { conics, arrangement } = this
    this.steps++
    for (const conic of conics) conic.load(this.variables)
    arrangement.update()
    for (let row = 0; row < this.areas.length; row++) this.areas[row] = 0
    this.total = 0
    for (let set = 0; set < conics.length; set++) {
      const count = arrangement.counts[set]
      if (!count) this.addArc(set, arrangement.starts[set], TURN, START, START)
      for (let k = 0; k < count; k++) {
        const from = arrangement.crossings[set][k]
        const to = arrangement.crossings[set][k + 1 < count ? k + 1 : 0]
        const sweep = to.angle - from.angle + (k + 1 < count ? 0 : TURN)
        this.addArc(set, from.outer, sweep, from, to)
      }
    }
  }

  /**
   * By Green's theorem an arc adds to the area of the zone inside it and takes from the one outside. As its curve
   * changes, the area that it sweeps passes between the same two; the movement of its ends is of second order.
   */
  private addArc(set: number, outer: number, sweep: number, from: End, to: End): void {
    const { cos: c0, sin: s0 } = from
    const { cos: c1, sin: s1 } = to
    const { x, y, r, a, b, d } = this.conics[set]
    const { target, moments, bordered } = this
    const dx = a * (c1 - c0) + b * (s1 - s0)
    const dy = b * (c1 - c0) + d * (s1 - s0)
    const area = (x * dy - y * dx + r * r * sweep) / 2
    const cosCos = (sweep + s1 * c1 - s0 * c0) / 2
    const cosSin = (s1 * s1 - s0 * s0) / 2
    for (let sign = -1; sign < 2; sign += 2) {
      const row = target.rowOf(sign < 0 ? outer : outer ^ target.setKeys[set])
      if (row < 0) this.total -= sign * area
      else this.areas[row] += sign * area
      const cell = (row + 1) * target.setCount + set
      const at = cell * STRIDE
      if (bordered[cell] !== this.steps) for (let i = 0; i < STRIDE; i++) moments[at + i] = 0
      bordered[cell] = this.steps
      moments[at] += sign * dy
      moments[at + 1] -= sign * dx
      moments[at + 2] += sign * (d * cosCos - b * cosSin)
      moments[at + 3] += sign * ((a + d) * cosSin - b * sweep)
      moments[at + 4] += sign * (a * (sweep - cosCos) - b * cosSin)
    }
  }
}
