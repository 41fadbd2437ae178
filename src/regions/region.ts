import { exactPathData } from '../geometry/exact-path-data.js'
import type { GraphZone } from './half-edge.js'
import { piecesOf } from './outlines.js'

/** A zone: the part of the plane that is inside exactly some labels. It does not change when the diagram does. */
export interface Region {
  /** In the order of `Regions.labels`. */
  readonly labels: readonly string[]
  readonly area: number
  /** Its connected pieces, largest first. Pieces that only touch at a point are apart. */
  readonly pieces: readonly RegionPiece[]
}

export interface RegionPiece {
  readonly area: number
  /** The outer curve and then the holes, as SVG path data. */
  readonly outline: string
}

/** @internal */
export class LazyRegion implements Region {
  readonly labels: readonly string[]
  readonly area: number
  declare readonly pieces: readonly RegionPiece[]
  readonly #zone: GraphZone
  #pieces?: RegionPiece[]

  /** An own property, unlike a class's getter, so that spreading and `JSON.stringify` keep it. */
  static readonly #piecesProperty = {
    enumerable: true,
    get(this: LazyRegion): RegionPiece[] {
      this.#pieces ??= piecesOf(this.#zone).map(({ area, outline }) => ({ area, outline: exactPathData(outline) }))
      return this.#pieces
    },
  }

  constructor(labels: readonly string[], zone: GraphZone) {
    this.labels = labels
    this.area = labels.length > 0 ? zone.area : Infinity
    this.#zone = zone
    Object.defineProperty(this, 'pieces', LazyRegion.#piecesProperty)
  }
}
