import { discIn } from './disc.js'
import type { Relaxation } from './relaxation.js'

const ROOM_ROUNDS = 2
const ROOM_STEPS = 6
/** How much larger a disc the faces on the outside get. They are large anyway where the sets are round. */
const OUTER_BONUS = 1.25
const ROOM_POWER = 1.2

/**
 * Without sizes, an area only serves to hold a disc. Moves area toward the faces whose disc is smallest for the one
 * that they should hold, whose area is in `rooms`. A face that needs no room has 0 there.
 */
export function makeRoom(relaxation: Relaxation, rooms: readonly number[]): void {
  const { mesh, areas } = relaxation
  const { sides, face: faceOf } = mesh.skeleton
  const { targets } = areas
  const faces = [...rooms.keys()].filter((face) => rooms[face])
  for (let round = 0; round < ROOM_ROUNDS; round++) {
    relaxation.settle(ROOM_STEPS, 20)
    const plenty = faces.map((face) => {
      const bonus = sides[face].some((h) => !faceOf[h ^ 1]) ? OUTER_BONUS : 1
      return Math.log(discIn(mesh, sides[face]).r / (bonus * Math.sqrt((rooms[face] * areas.of(face)) / targets[face])))
    })
    const mean = plenty.reduce((sum, one) => sum + one) / faces.length
    for (const [i, face] of faces.entries()) targets[face] *= Math.exp(Math.min(1, ROOM_POWER * (mean - plenty[i])))
    const total = targets.reduce((sum, target) => sum + target)
    for (let face = 1; face < targets.length; face++) targets[face] /= total
  }
}
