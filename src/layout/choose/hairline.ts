import type { Reading } from '../../regions/reading.js'
import { thicknessesOf } from '../../regions/thickness.js'

/** A zone that is more times as long as wide than this lies under one stroke, which hides the other. */
const HAIRLINE = 4000

export const isHairline = (area: number, perimeter: number): boolean => perimeter ** 2 / 4 > HAIRLINE * area

export function hasHairline(reading: Reading): boolean {
  const thicknesses = thicknessesOf(reading)
  return [...reading.zones].some(([zone, { area }]) => isHairline(area, (2 * area) / thicknesses.get(zone)!))
}
