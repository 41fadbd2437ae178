import type { Path } from '../geometry/path.js'
import type { WellFormedness } from '../sets/conditions.js'
import type { Zone } from '../sets/zone.js'

/** A connected piece of a zone. */
export interface Piece {
  area: number
  /** Closed paths: the outer one, then the holes. */
  outline: readonly Path[]
}

export interface DrawnZone {
  area: number
  /** Largest first. */
  pieces: readonly Piece[]
}

/** A stretch of curve between two meeting points. It belongs to the sets in `left ^ right`. */
export interface Border {
  path: Path
  /** The zone on the side of (-dy, dx), for a path that heads along (dx, dy). */
  left: Zone
  right: Zone
}

/** What a drawing really shows, found from its geometry alone. Costly parts are getters, which a spread loses. */
export interface Reading {
  /** Every zone with any area, but for the outside. */
  zones: ReadonlyMap<Zone, DrawnZone>
  /** Each stretch of curve, once. */
  borders: readonly Border[]
  wellFormedness: WellFormedness
}
