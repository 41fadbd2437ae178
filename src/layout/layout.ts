import type { Drawing } from '../geometry/shape.js'
import type { Reading } from '../regions/reading.js'
import type { Lens } from '../sets/lenses.js'
import type { Zone } from '../sets/zone.js'
import type { Reservation } from './room.js'

/** How far drawn areas are from the sizes. All are 0 when the figure is not proportional. */
export interface AreaError {
  /** Half the sum, over zones, of the gap between drawn and wanted share. */
  misplaced: number
  /** The largest such gap. */
  diagError: number
  /** The squared residuals of the best linear fit of areas to sizes, over the squared areas (Wilkinson's stress). */
  stress: number
}

/** A drawing that has been read back, upright and with its parts arranged. */
export interface Layout {
  /** The most general kind of curve in it, or `placed` for an author's own shapes. */
  kind: 'circles' | 'ellipses' | 'curves' | 'boxes' | 'placed'
  /** Without sizes it is in px, at the least scale that gives each zone its room. Otherwise its scale is arbitrary. */
  drawing: Drawing
  reading: Reading
  /** The sets whose shapes were traced from the overlap of others. */
  lenses: readonly Lens[]
  /** Where its texts go, if its method has settled that. It is then at its final size. */
  reservations?: readonly Reservation[]
  /** Zones that are drawn but were not asked for. */
  hatched: readonly Zone[]
  /** Zones that were asked for but are not drawn. Only a fit that was asked for by name loses any. */
  lost: readonly Zone[]
  error: AreaError
  /** Whether a fit that was asked for by name is outside the tolerance, which the figure then has to say. */
  inexact: boolean
}

/** The most general kind of curve in a drawing. */
export function kindOf(drawing: Drawing): 'circles' | 'ellipses' | 'curves' {
  const uses = (kind: string): boolean => drawing.some((shapes) => shapes.some((shape) => shape.kind === kind))
  return uses('spline') || uses('polygon') ? 'curves' : uses('ellipse') ? 'ellipses' : 'circles'
}
