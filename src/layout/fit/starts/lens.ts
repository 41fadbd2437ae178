import { atan2 } from '../../../numerics/elementary.js'

/**
 * How far apart the centres of two circles are when they have the area `overlap` in common. It must be more than 0
 * and less than either circle. The lens has a closed form, which falls with distance at the rate of its chord.
 */
export function lensDistance(r1: number, r2: number, overlap: number): number {
  const nearest = Math.abs(r1 - r2)
  const span = 2 * Math.min(r1, r2)
  let low = nearest
  let high = nearest + span
  let distance = high - (span * overlap) / (Math.PI * (span / 2) ** 2)
  for (let step = 0; step < 60; step++) {
    const product = (r1 + r2 - distance) * (r1 + r2 + distance) * (distance - nearest) * (distance + nearest)
    const half = Math.sqrt(Math.max(0, product)) / (2 * distance)
    const foot = (distance + ((r1 - r2) * (r1 + r2)) / distance) / 2
    const lens = r1 * r1 * atan2(half, foot) + r2 * r2 * atan2(half, distance - foot) - half * distance
    if (lens > overlap) low = distance
    else high = distance
    const next = distance + (lens - overlap) / (2 * half)
    if (Math.abs(next - distance) < 1e-10 * span) return next
    distance = next > low && next < high ? next : (low + high) / 2
  }
  return distance
}
