import { type Curve, clearance, distance } from '../arcs.js'
import type { Seat } from './rooms.js'

export interface Scene {
  curves: Curve[]
  seats: Seat[]
}

/** Moves the mean of the curves' centres to the origin, and scales about it. */
export function centred({ curves, seats }: Scene, scale = 1): Scene {
  const mx = curves.reduce((sum, { x }) => sum + x, 0) / curves.length
  const my = curves.reduce((sum, { y }) => sum + y, 0) / curves.length
  return {
    curves: curves.map(({ x, y, r, set }) => ({ x: scale * (x - mx), y: scale * (y - my), r: scale * r, set })),
    seats: seats.map(({ x, y, r, zone }) => ({ x: scale * (x - mx), y: scale * (y - my), r, zone })),
  }
}

/** The diameter that the drawing needs for all its seats to fit. */
export function girth({ curves, seats }: Scene): number {
  let widest = 0
  for (const a of curves) for (const b of curves) widest = Math.max(widest, distance(a, b) + a.r + b.r)
  return seats.reduce((most, seat) => Math.max(most, (widest * seat.r) / clearance(curves, seat)), 0)
}

/** Whether the outermost curves fall into groups that do not touch. */
export function isInPieces(curves: readonly Curve[]): boolean {
  const reached = new Set([curves[0]])
  for (const own of reached) for (const other of curves) if (distance(own, other) < own.r + other.r) reached.add(other)
  return reached.size < curves.length
}
