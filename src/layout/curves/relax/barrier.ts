import { atLeast } from '../solver/elimination.js'
import type { Mesh } from './mesh.js'
import type { System } from './system.js'

/** The widest clearance, where the whole drawing has area 1, and that times the root of the number of faces. */
const CLEARANCE = 0.04
const CROWDED_CLEARANCE = 0.2
/** The sine of the angle to which a corner should open. */
const OPENING = 0.38
/** A cusp starts at this angle, which grows by the next over each length of its clearance. */
const CUSP = 0.08
const FLARE = 0.07
/** A thin face settles for this share of its mean width, and for corners that open this much times its slenderness. */
const OF_WIDTH = 0.8
const OF_SLENDERNESS = 5
/** Contacts are looked for up to this many times their clearance. */
const REACH = 2
const STRENGTH = 0.5
/** A node counts for at least this much curve, or a fine mesh could be pressed flat. */
const LEAST_SHARE = 0.02

/** Keeps each node clear of the other edges of its faces, which gives both clearance and open corners. */
export class Barrier {
  /** How far apart the sides of each face should stay. */
  private readonly clearances: Float64Array
  /** How far each segment is from the nearest other side of its faces, if that is within reach. */
  gaps = new Float64Array(0)
  /** A contact is a node and the nearest segment of an edge: their indices, and its `CONTACT` numbers. */
  count = 0
  private pairs: number[] = []
  private numbers: number[] = []

  // Held fixed during a step, so that the energy is a plain function of the nodes.
  private readonly openings: Float64Array
  private readonly edgeLengths: Float64Array
  private readonly cycleLengths: Float64Array
  /** How far round its cycle each half-edge starts, and how far along its half-edge each dart does. */
  private readonly starts: Float64Array
  private dartStarts = new Float64Array(0)
  /** The length of curve for which the node at the start of each dart stands. */
  private shares = new Float64Array(0)

  constructor(private readonly mesh: Mesh) {
    const { zones, edgeCount, cycles } = mesh.skeleton
    this.clearances = new Float64Array(zones.length)
    this.openings = new Float64Array(zones.length)
    this.edgeLengths = new Float64Array(edgeCount)
    this.cycleLengths = new Float64Array(cycles.length)
    this.starts = new Float64Array(2 * edgeCount)
  }

  calibrate(): void {
    const { mesh, clearances, openings, starts } = this
    const { areas, perimeters, lengths, first } = mesh
    const { cycles, next } = mesh.skeleton
    const widest = Math.min(CLEARANCE, CROWDED_CLEARANCE / Math.sqrt(areas.length))
    clearances[0] = widest
    openings[0] = OPENING
    for (let face = 1; face < areas.length; face++) {
      const width = (2 * areas[face]) / perimeters[face]
      clearances[face] = Math.min(widest, 0.3 * Math.sqrt(areas[face]), OF_WIDTH * width)
      openings[face] = Math.min(OPENING, (OF_SLENDERNESS * width) / perimeters[face])
    }
    this.edgeLengths.set(mesh.edgeLengths)
    this.dartStarts = atLeast(this.dartStarts, 2 * mesh.segmentCount)
    this.shares = atLeast(this.shares, 2 * mesh.segmentCount)
    this.gaps = atLeast(this.gaps, mesh.segmentCount)
    const { dartStarts, shares } = this
    for (let cycle = 0; cycle < cycles.length; cycle++) {
      let round = 0
      for (const h of cycles[cycle]) {
        starts[h] = round
        let along = 0
        let dart = mesh.firstDart(h)
        for (let left = first[(h >> 1) + 1] - first[h >> 1]; left > 0; left--) {
          const after = left > 1 ? dart + (h & 1 ? -2 : 2) : mesh.firstDart(next[h])
          dartStarts[dart] = along
          shares[after] = (lengths[dart >> 1] + lengths[after >> 1]) / 2
          along += lengths[dart >> 1]
          dart = after
        }
        round += along
      }
      this.cycleLengths[cycle] = round
    }
  }

  /** The smaller clearance of the faces beside an edge. */
  clearanceOf(e: number): number {
    const { face } = this.mesh.skeleton
    return Math.min(this.clearances[face[2 * e]], this.clearances[face[2 * e + 1]])
  }

  /** Finds the contacts, and gives their energy. */
  search(): number {
    const { mesh, clearances } = this
    const { sides } = mesh.skeleton
    this.count = 0
    this.gaps.fill(Infinity)
    for (let face = 0; face < sides.length; face++)
      for (const h of sides[face])
        for (const other of sides[face])
          if (mesh.near(h >> 1, other >> 1, REACH * clearances[face])) this.searchPair(face, h, other)
    let energy = 0
    for (let at = 0; at < CONTACT * this.count; at += CONTACT) {
      const ratio = this.numbers[at] / this.numbers[at + 1]
      if (ratio < 1) energy += this.numbers[at + 2] * (ratio + 1 / ratio - 2)
    }
    return energy
  }

  /** The contacts of the nodes of one half-edge, but for its last, with another of the same face or with itself. */
  private searchPair(face: number, h: number, other: number): void {
    const { mesh, dartStarts, edgeLengths } = this
    const { first, nodes, xy, units, lengths, boxes } = mesh
    const { tail, next, cusps } = mesh.skeleton
    const e = other >> 1
    const count = first[(h >> 1) + 1] - first[h >> 1]
    if (h === other && count < 4) return
    const clearance = this.clearances[face]
    const opening = this.openings[face]
    const behind = tail[h] === tail[other] || tail[h] === tail[other ^ 1] ? 0 : this.between(other, h)
    const beyond = tail[h ^ 1] === tail[other] || tail[h ^ 1] === tail[other ^ 1] ? 0 : this.between(h, other)
    const side = other & 1 ? -1 : 1
    const round = this.cycleLengths[mesh.skeleton.cycleOf[h]]
    for (let i = 0, dart = mesh.firstDart(h); i < count; i++, dart += h & 1 ? -2 : 2) {
      const node = nodes[dart]
      const x = xy[2 * node]
      const y = xy[2 * node + 1]
      const along = dartStarts[dart]
      // Near a corner that two edges share, the clearance narrows to nothing.
      const fromTail = behind + along
      const fromHead = beyond + edgeLengths[h >> 1] - along
      let wanted = Math.min(
        clearance,
        fromTail * (cusps[h] ? Math.min(opening, CUSP + (FLARE * fromTail) / clearance) : opening),
        fromHead * (cusps[next[h]] ? Math.min(opening, CUSP + (FLARE * fromHead) / clearance) : opening),
      )
      if (h !== other) {
        const reach = REACH * wanted
        if (!reach || x + reach < boxes[4 * e] || x - reach > boxes[4 * e + 2]) continue
        if (y + reach < boxes[4 * e + 1] || y - reach > boxes[4 * e + 3]) continue
      }
      let nearest = -1
      let least = REACH * REACH
      let nearestWanted = 0
      for (let s = first[e]; s < first[e + 1]; s++) {
        const dx = x - xy[2 * nodes[2 * s]]
        const dy = y - xy[2 * nodes[2 * s] + 1]
        const across = side * (units[2 * s] * dy - units[2 * s + 1] * dx)
        if (across <= 0 || across > REACH * clearance) continue
        if (h === other) {
          if (nodes[2 * s] === node || nodes[2 * s + 1] === node) continue
          const apart = Math.abs(
            dartStarts[2 * s + (h & 1)] + (edgeLengths[e] - dartStarts[2 * s] - dartStarts[2 * s + 1]) / 2 - along,
          )
          wanted = Math.min(clearance, 0.5 * opening * Math.min(apart, round - apart))
        }
        const ahead = units[2 * s] * dx + units[2 * s + 1] * dy
        const past = ahead < 0 ? ahead : ahead > lengths[s] ? ahead - lengths[s] : 0
        const square = across * across + past * past
        if (square >= least * wanted * wanted) continue
        least = square / (wanted * wanted)
        nearest = s
        nearestWanted = wanted
      }
      if (nearest < 0) continue
      const { pairs, numbers, gaps } = this
      const distance = Math.sqrt(least) * nearestWanted
      const at = this.count++
      pairs[2 * at] = node
      pairs[2 * at + 1] = nearest
      numbers[CONTACT * at] = distance
      numbers[CONTACT * at + 1] = nearestWanted
      numbers[CONTACT * at + 2] = STRENGTH * Math.max(LEAST_SHARE, this.shares[dart])
      gaps[nearest] = Math.min(gaps[nearest], distance)
      gaps[dart >> 1] = Math.min(gaps[dart >> 1], distance)
      if (i > 0) gaps[(dart >> 1) + (h & 1 ? 1 : -1)] = Math.min(gaps[(dart >> 1) + (h & 1 ? 1 : -1)], distance)
    }
  }

  /** The way round their cycle from the head of one half-edge to the tail of another. */
  private between(from: number, to: number): number {
    const { cycleOf } = this.mesh.skeleton
    if (cycleOf[from] !== cycleOf[to]) return Infinity
    const way = this.starts[to] - this.starts[from] - this.edgeLengths[from >> 1]
    return this.starts[to] > this.starts[from] ? way : way + this.cycleLengths[cycleOf[from]]
  }

  /** Adds the contacts last found. Those not yet touching push with no force, but slow down the approach. */
  addTo(system: System): void {
    const { pairs, numbers } = this
    const { nodes, xy, units, lengths } = this.mesh
    const { term } = system
    for (let i = 0; i < this.count; i++) {
      const node = pairs[2 * i]
      const s = pairs[2 * i + 1]
      const distance = numbers[CONTACT * i]
      const wanted = numbers[CONTACT * i + 1]
      const weight = numbers[CONTACT * i + 2]
      const dx = xy[2 * node] - xy[2 * nodes[2 * s]]
      const dy = xy[2 * node + 1] - xy[2 * nodes[2 * s] + 1]
      const ahead = Math.max(0, Math.min(lengths[s], units[2 * s] * dx + units[2 * s + 1] * dy))
      const t = ahead / lengths[s]
      const x = (dx - ahead * units[2 * s]) / distance
      const y = (dy - ahead * units[2 * s + 1]) / distance
      term[0] = (t - 1) * x
      term[1] = (t - 1) * y
      term[2] = -t * x
      term[3] = -t * y
      term[4] = distance < wanted ? weight * (1 / wanted - wanted / (distance * distance)) : 0
      term[5] = (2 * weight * wanted) / (distance * distance * distance)
      system.addTerm(nodes[2 * s], node, nodes[2 * s + 1])
    }
  }
}

/** The distance, the distance wanted, and the weight. */
const CONTACT = 3
