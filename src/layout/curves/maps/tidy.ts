import { Groups } from '../../../sets/groups.js'
import type { PlaneMap } from '../plane-map.js'

/**
 * The Euler graph of any subdivision (dual-graph-2010 §4): edges with one zone on both sides go, and so do needless
 * vertices of degree two. Half-edges whose face is -1 are ignored. Faces keep their order.
 */
export function tidy({ next, face, zones }: PlaneMap): PlaneMap {
  const merged = new Groups(zones.length)
  const drawn = new Uint8Array(face.length)
  for (let h = 0; h < face.length; h += 2) {
    if (face[h] < 0) continue
    if (zones[face[h]] === zones[face[h + 1]]) merged.join(face[h], face[h + 1])
    else drawn[h] = drawn[h + 1] = 1
  }
  const after = (h: number): number => {
    let g = next[h]
    while (!drawn[g]) g = next[g ^ 1]
    return g
  }
  const leavesMeeting = (h: number): boolean => after(after(h ^ 1) ^ 1) !== h

  // Each new half-edge is a run of old ones.
  const runOf = new Int32Array(face.length).fill(-1)
  const lastOfRun: number[] = []
  const addRun = (first: number): void => {
    const run = lastOfRun.length
    for (let h = first; ; h = after(h)) {
      runOf[h] = run
      runOf[h ^ 1] = run + 1
      if (after(h) !== first && !leavesMeeting(after(h))) continue
      lastOfRun.push(h, first ^ 1)
      return
    }
  }
  for (let h = 0; h < face.length; h++) if (drawn[h] && runOf[h] < 0 && leavesMeeting(h)) addRun(h)
  for (let h = 0; h < face.length; h++) if (drawn[h] && runOf[h] < 0) addRun(h)

  const oldFaces = lastOfRun.map((h) => merged.find(face[h]))
  const kept = [...new Set(oldFaces)].sort((a, b) => a - b)
  const renamed = new Int32Array(zones.length)
  for (const [i, old] of kept.entries()) renamed[old] = i
  return {
    next: lastOfRun.map((h) => runOf[after(h)]),
    face: oldFaces.map((old) => renamed[old]),
    zones: kept.map((old) => zones[old]),
  }
}
