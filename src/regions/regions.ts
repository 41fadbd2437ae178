import type { Shape } from '../geometry/shape.js'
import type { WellFormedness } from '../sets/conditions.js'
import { bit, OUTSIDE, setsOf, type Zone, zoneOf } from '../sets/zone.js'
import { Contour } from './contour.js'
import { Diagram } from './diagram.js'
import type { Graph } from './graph.js'
import { piecesOf } from './outlines.js'
import { LazyRegion, type Region } from './region.js'
import { checkedNumber, checkedShape, type RegionShape, typeName } from './region-shape.js'
import { wellFormednessOf } from './well-formedness.js'

export interface RegionsOptions {
  /**
   * What is inside a label that has several shapes, or a shape that crosses itself: what is inside an odd number of
   * times (`even-odd`, the default), or all that any of them encloses (`union`).
   */
  inside?: 'even-odd' | 'union'
}

/** A shape that was added. Its contours have the bit of its slot. */
interface Entry {
  given: RegionShape
  shape: Shape
  slot: number
  contours: Contour[]
}

/** The diagram between two changes. In its zones a label goes by the slot of its first shape. */
interface View {
  graph: Graph
  /** By slot, the label's place in `labels`. */
  places: number[]
  labels: string[]
  zones?: Region[]
}

/**
 * The zones of a diagram of labelled circles, ellipses and polygons, kept up to date as shapes come and go
 * (Cordasco, De Chiara and Fish, Online region computations for Euler diagrams with relaxed drawing conventions).
 */
export class Regions {
  readonly #isUnion: boolean
  readonly #diagram = new Diagram()
  readonly #entries = new Map<string, Entry[]>()
  readonly #freeSlots: number[] = []
  #slotCount = 0
  #view?: View

  constructor({ inside = 'even-odd' }: RegionsOptions = {}) {
    if (inside !== 'even-odd' && inside !== 'union')
      throw new TypeError(`The option "inside" must be 'even-odd' or 'union', but it is ${String(inside)}.`)
    this.#isUnion = inside === 'union'
  }

  /** Adds a shape to a label, which may have others already. */
  add(label: string, shape: RegionShape): this {
    checkLabel(label)
    const copy = checkedShape(shape)
    const slot = this.#freeSlots.pop() ?? this.#slotCount++
    const contours = (this.#isUnion ? filled(copy) : [copy]).map((each) => new Contour(each, bit(slot)))
    this.#diagram.add(contours)
    this.#entries.set(label, [...(this.#entries.get(label) ?? []), { given: shape, shape: copy, slot, contours }])
    this.#view = undefined
    return this
  }

  /**
   * Removes all of a label's shapes, or just one: the object that was added, or an equal one.
   * Tells whether there was any to remove.
   */
  remove(label: string, shape?: RegionShape): boolean {
    checkLabel(label)
    const entries = this.#entries.get(label) ?? []
    const gone = shape === undefined ? entries : entriesLike(entries, shape).slice(0, 1)
    if (gone.length === 0) return false
    this.#diagram.remove(gone.flatMap(({ contours }) => contours))
    for (const { slot } of gone) this.#freeSlots.push(slot)
    if (gone.length === entries.length) this.#entries.delete(label)
    else entries.splice(entries.indexOf(gone[0]), 1)
    this.#view = undefined
    return true
  }

  /** The labels that have a shape, in the order in which they were added. */
  get labels(): string[] {
    return [...this.#entries.keys()]
  }

  /** Every zone that is inside some label: those of one label first, then those of two, and so on. */
  get zones(): Region[] {
    const view = this.#read()
    view.zones ??= [...view.graph.zones.values()]
      .map((zone) => ({ zone, places: placesOf(zone.zone, view) }))
      .sort((a, b) => compareLists(a.places, b.places))
      .map(({ zone, places }) => new LazyRegion(labelsAt(places, view), zone))
    // The first is the outside.
    return view.zones.slice(1)
  }

  /** The zone that is inside exactly these labels, if there is one. With none it is the outside, of infinite area. */
  zone(labels: readonly string[]): Region | undefined {
    if (!Array.isArray(labels)) throw new TypeError(`The labels must be an array, not ${typeName(labels)}.`)
    let zone = OUTSIDE
    for (const label of labels) {
      const entries = this.#entries.get(label)
      if (!entries) return undefined
      zone |= bit(entries[0].slot)
    }
    const view = this.#read()
    const found = view.graph.zones.get(zone)
    return found && new LazyRegion(labelsAt(placesOf(zone, view), view), found)
  }

  /** The labels of the zone that a point is in. A point on a curve may fall on either side. */
  zoneAt(x: number, y: number): string[] {
    checkedNumber(x, 'x')
    checkedNumber(y, 'y')
    const holds = ({ contours }: Entry): boolean => contours.some((contour) => contour.holds(x, y))
    return this.labels.filter((label) => this.#isInside(this.#entries.get(label)!.filter(holds).length))
  }

  /** How many pieces all the zones have, those of the outside among them. */
  get pieceCount(): number {
    return this.#read().graph.pieceCount
  }

  /** How often the diagram breaks each well-formedness condition. */
  get wellFormedness(): WellFormedness {
    return wellFormednessOf(this.#read().graph)
  }

  /** Definition 13, for a point that is inside this many shapes of a label. */
  #isInside(count: number): boolean {
    return this.#isUnion ? count > 0 : count % 2 === 1
  }

  #read(): View {
    if (this.#view) return this.#view
    const places: number[] = []
    const repeated: { own: Zone; all: bigint }[] = []
    for (const [place, entries] of [...this.#entries.values()].entries()) {
      places[entries[0].slot] = place
      if (entries.length > 1) repeated.push({ own: bit(entries[0].slot), all: zoneOf(entries.map(({ slot }) => slot)) })
    }
    // Algorithm 9.
    const graph = this.#diagram.read((descriptor) => {
      let zone = descriptor
      for (const { own, all } of repeated) {
        const shapes = descriptor & all
        if (shapes) zone ^= shapes ^ (this.#isInside(setsOf(shapes).length) ? own : OUTSIDE)
      }
      return zone
    })
    this.#view = { graph, places, labels: this.labels }
    return this.#view
  }
}

function checkLabel(label: unknown): void {
  if (typeof label !== 'string') throw new TypeError(`A label must be a string, not ${typeName(label)}.`)
}

function entriesLike(entries: readonly Entry[], shape: RegionShape): Entry[] {
  const same = entries.filter(({ given }) => given === shape)
  if (same.length > 0) return same
  const text = JSON.stringify(checkedShape(shape))
  return entries.filter((entry) => JSON.stringify(entry.shape) === text)
}

/** Shapes that are apart and cover all that a shape encloses, though it cross itself (Proposition 1). */
function filled(shape: Shape): Shape[] {
  if (shape.kind !== 'polygon') return [shape]
  const diagram = new Diagram()
  diagram.add([new Contour(shape, bit(0))])
  const [unbounded] = piecesOf(diagram.read((descriptor) => descriptor).zones.get(OUTSIDE)!)
  return unbounded.outline.map(({ segments }) => ({ kind: 'polygon', points: segments.map(({ to }) => to) }))
}

const labelsAt = (places: readonly number[], { labels }: View): string[] => places.map((place) => labels[place])

/** Where a zone's labels stand in `labels`, in rising order. */
function placesOf(zone: Zone, { places }: View): number[] {
  const found = setsOf(zone)
  // By insertion, for slots are mostly in the order of their labels already.
  for (let i = 0; i < found.length; i++) {
    const place = places[found[i]]
    let j = i
    for (; j > 0 && found[j - 1] > place; j--) found[j] = found[j - 1]
    found[j] = place
  }
  return found
}

function compareLists(a: readonly number[], b: readonly number[]): number {
  let order = a.length - b.length
  for (let i = 0; order === 0 && i < a.length; i++) order = a[i] - b[i]
  return order
}
