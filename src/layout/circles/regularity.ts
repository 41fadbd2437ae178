import { type Curve, distance, TURN } from './arcs.js'

/** A rotation about the origin, after y becomes -y if `flip` is -1, that takes each curve to its `image`. */
interface Symmetry {
  angle: number
  flip: number
  image: number[]
  /** How often it must be applied to change nothing. */
  order: number
}

/** How far a curve may be from its mirror image, as a share of its radius, and still be meant for it. */
const NEARLY = 0.4

/** Groups of curves that are nested equally deep and differ in radius by at most the factor `spread`. */
export function findPeers(curves: readonly Curve[], spread: number): number[][] {
  const depths = curves.map((own) => curves.filter((other) => distance(own, other) + own.r < other.r).length)
  const groups: number[][] = []
  for (const curve of [...curves.keys()].sort((a, b) => curves[b].r - curves[a].r)) {
    const group = groups.findLast(([largest]) => depths[largest] === depths[curve])
    if (group && curves[group[0]].r <= spread * curves[curve].r) group.push(curve)
    else groups.push([curve])
  }
  return groups.filter((group) => group.length > 1)
}

/** The curve that each one lands on, if all land nearly on one of their own. */
function imagesUnder(curves: readonly Curve[], angle: number, flip: number): number[] | undefined {
  const cos = Math.cos(angle)
  const sin = Math.sin(angle)
  const image: number[] = []
  for (const { x, y, r } of curves) {
    const moved = { x: cos * x - sin * flip * y, y: sin * x + cos * flip * y }
    let nearest = -1
    let least = NEARLY * r
    for (let i = 0; i < curves.length; i++) {
      const miss = distance(moved, curves[i]) + 2 * Math.abs(r - curves[i].r)
      if (miss < least) [nearest, least] = [i, miss]
    }
    if (nearest < 0 || image.includes(nearest)) return undefined
    image.push(nearest)
  }
  return image
}

/** The finest rotation and one mirror, which generate all the near symmetries of curves centred on the origin. */
export function findSymmetries(curves: readonly Curve[]): Symmetry[] {
  const origin = { x: 0, y: 0 }
  const far = curves.reduce((a, b) => (distance(b, origin) > distance(a, origin) ? b : a))
  const alike = curves.filter(
    (curve) => distance(far, origin) - distance(curve, origin) + Math.abs(far.r - curve.r) < NEARLY * far.r,
  )
  const symmetries: Symmetry[] = []
  for (let order = alike.length; order > 1 && !symmetries.length; order--) {
    const image = imagesUnder(curves, TURN / order, 1)
    if (image) symmetries.push({ angle: TURN / order, flip: 1, image, order })
  }
  for (const { x, y } of alike) {
    const angle = Math.atan2(far.y, far.x) + Math.atan2(y, x)
    const image = imagesUnder(curves, angle, -1)
    if (image) return [...symmetries, { angle, flip: -1, image, order: 2 }]
  }
  return symmetries
}

/** Averages a state over the repeats of a symmetry. */
function symmetriser({ angle, flip, image, order }: Symmetry): (state: Float64Array) => void {
  const cos = Math.cos(angle)
  const sin = Math.sin(angle)
  const before = new Float64Array(3 * image.length)
  return (state) => {
    for (let i = 0; i < before.length; i++) before[i] = state[i]
    for (let curve = 0; curve < image.length; curve++) {
      let x = 0
      let y = 0
      let r = 0
      for (let repeat = 0, at = curve; repeat < order; repeat++, at = image[at]) {
        const turned = cos * x - sin * flip * y
        y = sin * x + cos * flip * y + before[3 * at + 1]
        x = turned + before[3 * at]
        r += before[3 * at + 2]
      }
      // The sum has been carried along to the last image, one step short of home.
      state[3 * curve] = (cos * x - sin * flip * y) / order
      state[3 * curve + 1] = (sin * x + cos * flip * y) / order
      state[3 * curve + 2] = r / order
    }
  }
}

/** Makes a state exactly symmetric, and gives peers exactly one radius. */
export function projection(symmetries: readonly Symmetry[], peers: readonly number[][]): (state: Float64Array) => void {
  const symmetrisers = symmetries.map(symmetriser)
  return (state) => {
    for (const group of peers) {
      let mean = 0
      for (const curve of group) mean += state[3 * curve + 2] / group.length
      for (const curve of group) state[3 * curve + 2] = mean
    }
    for (const symmetrise of symmetrisers) symmetrise(state)
  }
}
