// Reads a figure's marked shapes back from the numbers in its markup, with none of the product's geometry.

const STEPS = 24

function arcPoints([ax, ay], [rx, ry, degrees, large, sweep, bx, by]) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)]
  // With the ellipse as the unit circle, the chord fixes the angle that the arc turns through.
  const [u, v] = [((bx - ax) * cos + (by - ay) * sin) / rx, ((by - ay) * cos - (bx - ax) * sin) / ry]
  const chord = Math.hypot(u, v)
  const small = 2 * Math.asin(Math.min(1, chord / 2))
  const turn = (large ? 2 * Math.PI - small : small) * (sweep ? 1 : -1)
  return Array.from({ length: 8 * STEPS }, (_, i) => {
    const part = (turn * (i + 1)) / (8 * STEPS)
    const [length, heading] = [(chord * Math.sin(part / 2)) / Math.sin(turn / 2), Math.atan2(v, u) + (part - turn) / 2]
    const [x, y] = [rx * length * Math.cos(heading), ry * length * Math.sin(heading)]
    return [ax + x * cos - y * sin, ay + x * sin + y * cos]
  })
}

const cubicPoints = (...controls) =>
  Array.from({ length: STEPS }, (_, i) => {
    const [t, s] = [(i + 1) / STEPS, 1 - (i + 1) / STEPS]
    const weights = [s ** 3, 3 * s * s * t, 3 * s * t * t, t ** 3]
    return [0, 1].map((axis) => controls.reduce((sum, point, k) => sum + weights[k] * point[axis], 0))
  })

function ringsOf({ d, cx, cy, r }) {
  if (!d) return ringsOf({ d: `M${cx - r} ${cy}A${r} ${r} 0 0 0 ${+cx + +r} ${cy}A${r} ${r} 0 0 0 ${cx - r} ${cy}` })
  const rings = []
  let pen = [0, 0]
  let handle = pen
  for (const [, command, text] of d.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    const n = (text.match(/-?(\d+\.?\d*|\.\d+)(e-?\d+)?/g) ?? []).map(Number)
    const kind = command.toUpperCase()
    const point = () => n.splice(0, 2).map((at, axis) => at + (kind === command ? 0 : pen[axis]))
    if (kind === 'Z') pen = rings.at(-1)[0]
    if (kind === 'M') rings.push([])
    while (n.length) {
      const ring = rings.at(-1)
      if (kind === 'A') ring.push(...arcPoints(pen, [...n.splice(0, 5), ...point()]))
      else if (kind === 'L' || kind === 'M') ring.push(point())
      else if (kind === 'C' || kind === 'S') {
        const first = kind === 'C' ? point() : pen.map((at, axis) => 2 * at - handle[axis])
        handle = point()
        ring.push(...cubicPoints(pen, first, handle, point()))
      } else throw new Error(`The path command ${command} is not read here.`)
      pen = ring.at(-1)
    }
  }
  return rings
}

const elementsOf = (node) => [
  node,
  ...(node.children ?? [])
    .filter(({ properties }) => !(properties && 'dataEulerNarrow' in properties))
    .flatMap(elementsOf),
]

/**
 * The share of the area in each zone, and the share that is hatched, keyed as in `A&B`. Found along 1,500 rows, in a figure's
 * wide drawing or in the `<svg>` that is given.
 */
export function drawnZones(figure) {
  const shapes = elementsOf(figure)
    .map(({ properties }) => properties ?? {})
    .filter((properties) => 'dataEulerSet' in properties || 'dataEulerEmpty' in properties)
  const edges = shapes.flatMap((shape) =>
    ringsOf(shape).flatMap((ring) => ring.map((a, i) => ({ set: shape.dataEulerSet, a, b: ring.at(i - 1) }))),
  )
  const [top, bottom] = [Math.min, Math.max].map((pick) => edges.reduce((y, { a }) => pick(y, a[1]), edges[0].a[1]))
  const rows = Array.from({ length: 1500 }, () => [])
  const rowAt = (y) => ((y - top) / (bottom - top)) * rows.length - 0.5
  for (const { set, a, b } of edges) {
    const [from, to] = [rowAt(a[1]), rowAt(b[1])]
    for (let row = Math.ceil(Math.min(from, to)); row < Math.max(from, to); row++)
      rows[row].push({ set, x: a[0] + ((b[0] - a[0]) * (row - from)) / (to - from) })
  }
  const zones = new Map()
  for (const row of rows) {
    const inside = new Set()
    for (const [i, { set, x }] of row.sort((p, q) => p.x - q.x).entries()) {
      if (!inside.delete(set)) inside.add(set)
      const key = [...inside].filter(Boolean).sort().join('&')
      const width = (row[i + 1]?.x ?? x) - x
      if (!key || width < 1e-6) continue
      const { share, hatched } = zones.get(key) ?? { share: 0, hatched: 0 }
      zones.set(key, { share: share + width, hatched: hatched + (inside.has(undefined) ? width : 0) })
    }
  }
  const total = [...zones.values()].reduce((sum, { share }) => sum + share, 0)
  return new Map(
    [...zones].map(([key, { share, hatched }]) => [key, { share: share / total, hatched: hatched / share }]),
  )
}
