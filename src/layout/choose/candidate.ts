import type { Circle, Drawing } from '../../geometry/shape.js'
import { transformDrawing } from '../../geometry/transform.js'
import { readBack } from '../../regions/read-back.js'
import type { Reading } from '../../regions/reading.js'
import type { Zone } from '../../sets/zone.js'
import { roundSpace, type Space, spaceIn } from '../arrange/space.js'
import { uprightPose } from '../arrange/upright.js'
import { kindOf, type Layout } from '../layout.js'
import type { Offer } from '../method.js'
import type { Request } from '../request.js'
import { type Verdict, verdictOn } from '../verdict.js'

/** A drawing of one part, as far as nesting needs to know it. */
export interface PartDrawing {
  drawing: Drawing
  /** The area of each of the request's zones, in their order, and then of each other zone that is drawn. */
  areas: readonly number[]
  /** The largest piece of a zone that is drawn. */
  spaceOf(zone: Zone): Space
}

/** One method's drawing of one part, stood upright and read back. */
export interface Candidate extends PartDrawing {
  kind: Layout['kind']
  reading: Reading
  verdict: Verdict
}

export const stoodUp = ({ drawing, upright }: Offer, request: Request): Drawing =>
  upright ? drawing : transformDrawing(drawing, uprightPose(drawing, request))

export function candidateOf(offer: Offer, request: Request): Candidate {
  const drawing = stoodUp(offer, request)
  const reading = readBack(drawing)
  const verdict = verdictOn(reading, request)
  const spaces = new Map<Zone, Space>()
  return {
    drawing,
    areas: request.zones.concat(verdict.hatched).map((zone) => reading.zones.get(zone)?.area ?? 0),
    kind: kindOf(drawing),
    reading,
    verdict,
    spaceOf(zone) {
      if (!spaces.has(zone)) {
        const [{ outline, area }] = reading.zones.get(zone)!.pieces
        spaces.set(zone, spaceIn(outline, area))
      }
      return spaces.get(zone)!
    },
  }
}

export const circleWithArea = (area: number): Circle => ({ kind: 'circle', x: 0, y: 0, r: Math.sqrt(area / Math.PI) })

/** A part of one set is a circle whatever the method, and most parts are. */
export function loneCircle({ weights }: Request): PartDrawing {
  const circle = circleWithArea(weights[0])
  return { drawing: [[circle]], areas: weights, spaceOf: () => roundSpace(circle) }
}
