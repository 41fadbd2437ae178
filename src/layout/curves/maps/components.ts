import { type Part, splitIntoParts } from '../../../sets/parts.js'
import { OUTSIDE, type Zone } from '../../../sets/zone.js'
import type { Request } from '../../request.js'
import type { PlaneMap } from '../plane-map.js'

/** Gives up to `count` maps of an atomic description, and at least one. Its sets need not be numbered from 0. */
export type Method = (request: Request, count: number) => PlaneMap[]

const BLANK: PlaneMap = { next: [], face: [], zones: [OUTSIDE] }

/** One closed curve round a zone. */
export const loop = (zone: Zone): PlaneMap => ({ next: [0, 1], face: [1, 0], zones: [OUTSIDE, zone] })

/** The sum of two maps (area-proportional-2011, Definition 5.3): the inner floats free in the first face of `host`. */
function nested(outer: PlaneMap, host: Zone, inner: PlaneMap): PlaneMap {
  const hostFace = outer.zones.indexOf(host)
  return {
    next: [...outer.next, ...inner.next.map((h) => h + outer.next.length)],
    face: [...outer.face, ...inner.face.map((face) => (face ? face + outer.zones.length - 1 : hostFace))],
    zones: [...outer.zones, ...inner.zones.slice(1).map((zone) => zone | host)],
  }
}

const outerFirst = (parts: readonly Part[]): Part[] => parts.flatMap((part) => [part, ...outerFirst(part.children)])

/** Maps each atomic component by itself and puts them together (area-proportional-2011 §6.1 and §9). */
export function byComponents(request: Request, count: number, method: Method): PlaneMap[] {
  const parts = outerFirst(splitIntoParts(request))
  const draw: Method = (part, most) => (part.zones.length > 1 ? method(part, most) : [loop(part.zones[0])])
  if (parts.length === 1) return draw(request, count)

  const weights = new Map(request.zones.map((zone, i) => [zone, request.weights[i]]))
  for (const { host, zones } of parts.toReversed())
    for (const zone of zones) weights.set(host, (weights.get(host) ?? 0) + weights.get(zone)!)
  const choices = parts.map(({ host, zones }) =>
    draw({ ...request, zones: zones.map((zone) => zone ^ host), weights: zones.map((z) => weights.get(z)!) }, count),
  )
  return Array.from({ length: Math.max(...choices.map((maps) => maps.length)) }, (_, rank) =>
    parts.reduce<PlaneMap>((map, { host }, i) => nested(map, host, choices[i][rank] ?? choices[i][0]), BLANK),
  )
}
