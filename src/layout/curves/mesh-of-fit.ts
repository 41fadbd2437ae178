import { signedAreaOf } from '../../geometry/area.js'
import { polygonContains } from '../../geometry/contains.js'
import { pointOnEllipse } from '../../geometry/ellipse.js'
import { reversePath } from '../../geometry/outline.js'
import type { Path } from '../../geometry/path.js'
import type { Drawing, Point } from '../../geometry/shape.js'
import { hypot } from '../../numerics/elementary.js'
import { readBack } from '../../regions/read-back.js'
import type { Border } from '../../regions/reading.js'
import { OUTSIDE, type Zone } from '../../sets/zone.js'
import type { Request } from '../request.js'
import { orbits, type PlaneMap } from './plane-map.js'
import { Mesh } from './relax/mesh.js'
import { skeletonOf } from './relax/skeleton.js'
import { tangledEdges } from './relax/tangles.js'

/** The parameter of an ellipse that one segment spans at first, in radians. */
const SWEEP = 0.4

/** Circles and ellipses as a mesh of area 1, if they have just the zones asked for and meet in plain crossings. */
export function meshOfFit(fit: Drawing, request: Request): Mesh | undefined {
  const { zones, borders } = readBack(fit)
  if (zones.size !== request.zones.length || !request.zones.every((zone) => zones.has(zone))) return
  const map = mapOf(borders)
  if (!map) return
  const skeleton = skeletonOf(map, request.setCount)
  const scale = Math.sqrt(request.zones.reduce((sum, zone) => sum + zones.get(zone)!.area, 0))
  const [x0, y0] = borders[0].path.start
  const sweeps = borders.map(() => SWEEP)
  for (let tries = 0; tries < 4; tries++) {
    const lines = borders.map(({ path }, e) => pointsOn(path, sweeps[e]))
    const mesh = new Mesh(
      skeleton,
      lines.map((line) => line.flatMap(([x, y]) => [(x - x0) / scale, (y - y0) / scale])),
    )
    const tangled = tangledEdges(mesh)
    if (!tangled.length) return mesh
    for (const e of tangled) sweeps[e] /= 2
  }
}

function pointsOn({ start, segments }: Path, sweep: number): Point[] {
  const points = [start]
  for (const arc of segments) {
    if (arc.kind === 'arc') {
      const pieces = Math.max(2, Math.ceil(Math.abs(arc.sweep) / sweep))
      for (let i = 1; i < pieces; i++) points.push(pointOnEllipse(arc.ellipse, arc.from + (arc.sweep * i) / pieces))
    }
    points.push(arc.to)
  }
  return points
}

function mapOf(borders: readonly Border[]): PlaneMap | undefined {
  const paths = borders.flatMap(({ path }) => [path, reversePath(path)])
  const lefts = borders.flatMap(({ left, right }) => [left, right])
  // At a plain crossing, only one of the half-edges that leave has a given zone on its left.
  const next = paths.map((_, h) => {
    const [x, y] = paths[h ^ 1].start
    const gaps = paths.map(({ start }, g) => (lefts[g] === lefts[h] ? hypot(start[0] - x, start[1] - y) : Infinity))
    return gaps.indexOf(Math.min(...gaps))
  })
  if (new Set(next).size < next.length) return

  const cycles = orbits({ next }, (h) => next[h]).map((halfEdges) => {
    const path = { start: paths[halfEdges[0]].start, segments: halfEdges.flatMap((h) => paths[h].segments) }
    return { halfEdges, path, zone: lefts[halfEdges[0]], area: signedAreaOf(path) }
  })
  // Largest first, so that the first face of a zone is its main piece and the last one round a hole is its own.
  const outer = cycles.filter(({ area }) => area > 0).sort((a, b) => b.area - a.area)
  const face = next.map(() => 0)
  for (const cycle of cycles) {
    const encloses = ({ zone, path, area }: (typeof cycles)[number]): boolean =>
      zone === cycle.zone && area > -cycle.area && polygonContains(pointsOn(path, SWEEP / 8), cycle.path.start)
    const own = cycle.area > 0 ? outer.indexOf(cycle) : outer.findLastIndex(encloses)
    if (own < 0 && cycle.zone !== OUTSIDE) return
    for (const h of cycle.halfEdges) face[h] = own + 1
  }
  return { next, face, zones: [OUTSIDE, ...outer.map(({ zone }): Zone => zone)] }
}
