import { distance } from '../../../numerics/vector.js'
import { type Curve, clearance } from '../arcs.js'
import type { PlacedRoom } from './rooms.js'

/** Circles, and the rooms of the zones that they form. */
export interface Configuration {
  curves: Curve[]
  rooms: PlacedRoom[]
}

/** Moves the mean of the curves' centres to the origin, and scales about it. */
export function centred({ curves, rooms }: Configuration, scale = 1): Configuration {
  const mx = curves.reduce((sum, { x }) => sum + x, 0) / curves.length
  const my = curves.reduce((sum, { y }) => sum + y, 0) / curves.length
  return {
    curves: curves.map(({ x, y, r, set }) => ({ x: scale * (x - mx), y: scale * (y - my), r: scale * r, set })),
    rooms: rooms.map(({ x, y, r, zone }) => ({ x: scale * (x - mx), y: scale * (y - my), r, zone })),
  }
}

/** The diameter that the drawing needs for all its rooms to fit. */
export function diameterNeeded({ curves, rooms }: Configuration): number {
  let widest = 0
  for (const a of curves) for (const b of curves) widest = Math.max(widest, distance(a, b) + a.r + b.r)
  return rooms.reduce((most, room) => Math.max(most, (widest * room.r) / clearance(curves, room)), 0)
}

/** Whether the outermost curves fall into groups that do not touch. */
export function isInPieces(curves: readonly Curve[]): boolean {
  const reached = new Set([curves[0]])
  for (const own of reached) for (const other of curves) if (distance(own, other) < own.r + other.r) reached.add(other)
  return reached.size < curves.length
}
