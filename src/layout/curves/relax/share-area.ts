import { exp, log } from '../../../numerics/elementary.js'
import { sum } from '../../../numerics/sum.js'
import { discIn } from './inscribed-disc.js'
import type { Relaxation } from './relaxation.js'

const ROOM_ROUNDS = 2
/** How much larger a disc the faces on the outside get. They are large anyway where the sets are round. */
const OUTER_BONUS = 1.25

/**
 * Without sizes, an area only serves to hold a disc. Moves area toward the faces whose disc is smallest for the one
 * that they should hold, whose area is in `rooms`, and lets them give a little so that the sets come out rounder.
 * A face that needs no room has 0 there.
 */
export function shareArea(relaxation: Relaxation, rooms: readonly number[]): void {
  const { mesh, areas } = relaxation
  const { sides, face: faceOf } = mesh.skeleton
  const { targets } = areas
  const faces = [...rooms.keys()].filter((face) => rooms[face])
  for (let round = 0; round < ROOM_ROUNDS; round++) {
    relaxation.settle(6, 20)
    const plenty = faces.map((face) => {
      const bonus = sides[face].some((h) => !faceOf[h ^ 1]) ? OUTER_BONUS : 1
      const wanted = bonus * Math.sqrt((rooms[face] * areas.of(face)) / targets[face])
      const squeeze = Math.max(-1, Math.min(1, areas.squeezeOf(face)))
      return log(discIn(mesh, sides[face]).r / wanted) + squeeze
    })
    const mean = sum(plenty) / faces.length
    for (const [i, face] of faces.entries()) targets[face] *= exp(Math.min(1, mean - plenty[i]))
    const total = targets.reduce((sum, target) => sum + target)
    for (let face = 1; face < targets.length; face++) targets[face] /= total
  }
}
