import type { Zone } from '../../sets/zone.js'
import type { Attributes } from '../../svg/element.js'
import type { Paint } from '../palette.js'
import { type Fills, nameColor } from './paint.js'

/** The attributes that colour a text that lies over `zone`, and that names `set` if it is a name. */
export function inkIn(fills: Fills, paints: readonly Paint[], zone: Zone, set: number | undefined): Attributes {
  // Sets have no fill beside a highlight, on which a tinted name would lack contrast.
  return set === undefined || !fills.opacity ? {} : { style: `fill:${nameColor(paints[set], fills.coverIn(zone))}` }
}
