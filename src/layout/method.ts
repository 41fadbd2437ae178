import type { Drawing } from '../geometry/shape.js'
import type { Settings } from '../language/spec.js'
import type { Layout } from './layout.js'
import type { Request } from './request.js'
import type { Needs, Reservation } from './room.js'

/** A way to draw sets. It is not trusted: what it offers is read back before it is used. */
export interface Method {
  /** Whether it draws any request with just the zones and areas that are asked for. Others hatch, or miss. */
  isExact: boolean
  /** The cheap first step, which tells a chooser whether the rest is worth its time. */
  plan(request: Request): Plan
}

export interface Plan {
  /** It is drawn only to beat a drawing that costs more than this and the next two, in hatched zones. */
  handicap: number
  /** The faults that its drawings are known to have. */
  hatched?: number
  extraCurves?: number
  /** Drawings, the best first. A chooser takes no more of them than it needs. */
  offers(hints: Hints): Iterable<Offer>
}

/** What a chooser knows that can save a method work. */
export interface Hints {
  /** Whether nothing else will be tried, so that a drawing that misses is better than none. */
  isLast?: boolean
  /** Without sizes, the most hatched zones that could still win. */
  mostHatched?: number
  /** Where some of the sets were before their part was enlarged. */
  start?: Drawing
  /** An earlier method's drawing that came near the sizes. */
  near?: Drawing
  /** For a method that draws the whole description, and so makes the room for its texts itself. */
  needs?: Needs
  /** The author's `method`. */
  topology: Settings['method']
}

export interface Offer {
  drawing: Drawing
  /** Whether it stands as it should, and must not be turned. */
  upright?: boolean
  /** What a fit to sizes says of itself, so that one that admits to missing need not be read. */
  claim?: Claim
  /** What the report calls it, if its shapes do not tell. */
  kind?: Layout['kind']
  /** Where its texts go, in px, if the method has settled that. */
  reservations?: readonly Reservation[]
}

export interface Claim {
  /** Of the request's zones, in their order. */
  areas: readonly number[]
  misplaced: number
  exact: boolean
}

/** The methods that one value of `layout` may use, in the order in which they are tried. */
export interface Repertoire {
  sized: readonly Method[]
  unsized: readonly Method[]
  /** What a further curve for a set costs, in hatched zones, if not the usual. */
  extraCurve?: number
  /** Whether its methods take the whole description at once, and not part by part. */
  isWhole?: boolean
  /** Boxes that take over where these methods' round shapes would not do. */
  boxes?: Repertoire
}

/** What a chooser may do for one request. */
export interface Style extends Pick<Repertoire, 'extraCurve'>, Pick<Hints, 'topology'> {
  methods: readonly Method[]
}

export const canBeExact = ({ methods }: Style): boolean => methods.some(({ isExact }) => isExact)
