import type { Circle } from '../../../geometry/shape.js'
import type { Contour } from './junctions.js'
import type { Mesh } from './mesh.js'
import type { Relaxation } from './relaxation.js'
import type { Skeleton } from './skeleton.js'

/** A contour that strays from a circle by less than this share of its radius is worth a try. */
const NEARLY = 0.06
/** The same for one that meets no other, and so can be out of round only for want of space. */
const NEARLY_IF_FREE = 0.15
/** How much energy the circles may cost, as a factor. */
const PRICE = 1.03

/**
 * Makes true circles of contours that nearly are, while the other curves take up the areas. Gives the circle that each
 * of their edges lies on. The areas are to be exact beforehand, and are so afterward.
 */
export function roundOff(relaxation: Relaxation): Map<number, Circle> {
  const { mesh, bending } = relaxation
  const before = mesh.lines()
  const { energy } = relaxation
  let chosen = choose(mesh)
  for (let tries = 0; chosen.length && tries < 3; tries++) {
    for (const contour of chosen) {
      const area = areaIn(relaxation, contour)
      bending.circles[mesh.skeleton.contours.indexOf(contour)] = Math.sign(area) * Math.sqrt(Math.PI / Math.abs(area))
    }
    relaxation.restart()
    relaxation.settle(8, 10)
    const affordable = relaxation.polish() && relaxation.energy < PRICE * energy
    const fits = chosen.map((contour) => ({ contour, ...circleThrough(mesh, contour) }))
    const round = fits.filter(({ contour, off }) => off < slackOf(mesh, contour))
    bending.circles.fill(0)
    if (affordable && round.length)
      return new Map(round.flatMap(({ contour, circle }) => contour.halfEdges.map((h) => [h >> 1, circle])))
    mesh.setLines(before)
    relaxation.restart()
    chosen = chosen.slice(0, chosen.length >> 1)
  }
  return new Map()
}

/**
 * The roundest contours, as far as they can be circles together: each may cross another of them twice, which leaves
 * their distance free to give the overlap its area, but they must not close a ring.
 */
function choose(mesh: Mesh): Contour[] {
  const { skeleton } = mesh
  const nearly = skeleton.contours
    .filter((contour) => onlyCrosses(skeleton, contour))
    .map((contour) => ({ contour, ...circleThrough(mesh, contour) }))
    .filter(({ contour, circle, off }) => off < (contour.halfEdges.length > 1 ? NEARLY : NEARLY_IF_FREE) * circle.r)
    .sort((a, b) => a.off / a.circle.r - b.off / b.circle.r)
  const chosen: Contour[] = []
  /** The chosen contours that hang together, as their vertices. */
  let clusters: number[][] = []
  for (const { contour } of nearly) {
    const own = contour.halfEdges.map((h) => skeleton.tail[h])
    const shared = clusters.map((cluster) => cluster.filter((vertex) => own.includes(vertex)).length)
    const sameLoop = own.length === 1 && shared.includes(1)
    if (sameLoop || shared.some((crossings) => crossings > 2)) continue
    chosen.push(contour)
    clusters = [...clusters.filter((_, i) => !shared[i]), own.concat(...clusters.filter((_, i) => shared[i]))]
  }
  return chosen
}

/** Whether a contour meets others in plain crossings alone. Any other meeting needs coordinates that match exactly. */
const onlyCrosses = ({ strands, fans, tail, next }: Skeleton, { halfEdges }: Contour): boolean =>
  halfEdges.every((h, i) => {
    const degree = fans[tail[h]].length
    const crosses = degree === 4 && next[next[h ^ 1] ^ 1] === (halfEdges.at(i - 1)! ^ 1)
    return degree === 2 || (crosses && strands[h >> 1] === 1)
  })

function areaIn({ mesh: { first, nodes, xy }, curve }: Relaxation, { halfEdges }: Contour): number {
  let area = 0
  for (const h of halfEdges)
    for (let s = first[h >> 1]; s < first[(h >> 1) + 1]; s++) {
      const a = 2 * nodes[2 * s]
      const b = 2 * nodes[2 * s + 1]
      area += (h & 1 ? -1 : 1) * ((xy[a] * xy[b + 1] - xy[a + 1] * xy[b]) / 2 + curve.bulges[s])
    }
  return area
}

/** How far a contour may move with no visible change to the area of any face along it. */
function slackOf({ skeleton, areas, edgeLengths }: Mesh, { halfEdges }: Contour): number {
  let slack = 5e-5
  for (const h of halfEdges)
    for (const face of [skeleton.face[h], skeleton.face[h ^ 1]])
      if (face) slack = Math.min(slack, (0.005 * areas[face]) / edgeLengths[h >> 1])
  return slack
}

/** The circle that best fits the nodes of a contour, by least squares on x² + y², and how far off the worst node is. */
function circleThrough(mesh: Mesh, { halfEdges }: Contour): { circle: Circle; off: number } {
  const at = mesh.nodesRound(halfEdges).map((node) => 2 * node)
  const { xy } = mesh
  const meanX = at.reduce((sum, i) => sum + xy[i], 0) / at.length
  const meanY = at.reduce((sum, i) => sum + xy[i + 1], 0) / at.length
  let uu = 0
  let uv = 0
  let vv = 0
  let pullU = 0
  let pullV = 0
  for (const i of at) {
    const u = xy[i] - meanX
    const v = xy[i + 1] - meanY
    uu += u * u
    uv += u * v
    vv += v * v
    pullU += (u * (u * u + v * v)) / 2
    pullV += (v * (u * u + v * v)) / 2
  }
  const x = meanX + (pullU * vv - pullV * uv) / (uu * vv - uv * uv)
  const y = meanY + (pullV * uu - pullU * uv) / (uu * vv - uv * uv)
  const r = Math.sqrt((x - meanX) ** 2 + (y - meanY) ** 2 + (uu + vv) / at.length)
  const off = at.reduce(
    (most, i) => Math.max(most, Math.abs(Math.sqrt((xy[i] - x) ** 2 + (xy[i + 1] - y) ** 2) - r)),
    0,
  )
  return { circle: { kind: 'circle', x, y, r }, off }
}
