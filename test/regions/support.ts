import { areaOf } from '../../src/geometry/area.js'
import { DEGREE, pointOnEllipse, TURN } from '../../src/geometry/ellipse.js'
import { partOf } from '../../src/regions/strokes/bezier.js'
import { setsOf } from '../../src/sets/zone.js'

export const pairs = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]))
export const circle = (x, y, r) => ({ kind: 'circle', x, y, r })
export const ellipse = (x, y, rx, ry, angle = 0) => ({ kind: 'ellipse', x, y, rx, ry, angle })
export const polygon = (...numbers) => ({ kind: 'polygon', points: pairs(...numbers) })
export const spline = (...numbers) => ({ kind: 'spline', points: pairs(...numbers) })
export const box = (x0, y0, x1, y1) => polygon(x0, y0, x1, y0, x1, y1, x0, y1)

/** The six measures, which are 0 unless given. */
export const measures = (given = {}) => ({
  nonSimple: 0,
  concurrency: 0,
  triplePoints: 0,
  brushingPoints: 0,
  disconnectedZones: 0,
  duplicateLabels: 0,
  ...given,
})

/** Makers of random shapes near the square from 0 to 6. All but the first give degenerate positions all the time. */
export function shapeMakers(random) {
  const real = (low, high) => low + (high - low) * random()
  const whole = (low, high) => Math.floor(real(low, high + 1))
  const pick = (...makers) => makers[whole(0, makers.length - 1)]()
  const corners = (coordinate) => {
    const shape = polygon(...Array.from({ length: 2 * whole(3, 6) }, coordinate))
    const [[ax, ay], [bx, by], [cx, cy]] = shape.points
    return (bx - ax) * (cy - ay) === (by - ay) * (cx - ax) ? corners(coordinate) : shape
  }
  const gridBox = () => {
    const [x, y] = [whole(0, 4), whole(0, 4)]
    return box(x, y, x + whole(1, 3), y + whole(1, 3))
  }
  const blur = () =>
    pick(
      () => 0,
      () => real(-1, 1) * 10 ** real(-15, -5),
    )
  const grid = () =>
    pick(
      () => circle(whole(1, 5), whole(1, 5), whole(1, 5) / 2),
      () => ellipse(whole(2, 4), whole(2, 4), whole(1, 3), whole(1, 3), 45 * whole(0, 7)),
      () => corners(() => whole(0, 6)),
      gridBox,
    )
  return {
    general: () =>
      pick(
        () => circle(real(1, 5), real(1, 5), real(0.3, 3)),
        () => ellipse(real(1, 5), real(1, 5), real(0.1, 3), real(0.1, 3), real(0, 360)),
        () => corners(() => real(0, 6)),
      ),
    grid,
    boxes: gridBox,
    'through one point': () => {
      const angle = 30 * whole(0, 11)
      const [x, y, r] = [Math.cos(angle * DEGREE), Math.sin(angle * DEGREE), whole(1, 3) / 2]
      return pick(
        () => circle(3 + r * x, 3 + r * y, r),
        () => ellipse(3 + r * x, 3 + r * y, r, whole(1, 4) / 2, angle),
        () => polygon(3 - r * x, 3 - r * y, 3 + x, 3 + y, 3 - 2 * y, 3 + 2 * x),
        () => polygon(3, 3, 3 + r * x, 3 + r * y, 3 - y, 3 + x),
      )
    },
    'nearly the same': () => {
      const near = ellipse(3 + blur(), 3 + blur(), 2 + blur(), whole(1, 2) + blur(), 180 * whole(0, 1) + blur())
      const inscribed = () =>
        polygon(...[0, 1, 2].flatMap((i) => pointOnEllipse(near, (TURN * (4 * i + whole(0, 3))) / 12)))
      return pick(
        () => near,
        () => near,
        inscribed,
      )
    },
    'nearly on the grid': () => {
      const shape = grid()
      if (shape.points) return polygon(...shape.points.flat().map((value) => value + blur()))
      return { ...shape, x: shape.x + blur(), y: shape.y + blur() }
    },
  }
}

/** Makers of random splines, which cross, touch, loop and share stretches with each other and with grid shapes. */
export function splineMakers(random) {
  const whole = (count) => Math.floor(count * random())
  const { general, grid } = shapeMakers(random)
  const scribble = (coordinate) => spline(...Array.from({ length: 6 * (2 + whole(3)) }, coordinate))
  /** A rounded box, with some of its Béziers cut in two, so that it shares parts of them with others. */
  const rounded = () => {
    const [x, y, r, k] = [1 + whole(4), 1 + whole(4), 1 + whole(2), whole(3) / 2]
    const points = pairs(1, 0, 1, k, k, 1, 0, 1, -k, 1, -1, k, -1, 0, -1, -k, -k, -1, 0, -1, k, -1, 1, -k)
    const curves = [0, 3, 6, 9].map((i) => [0, 1, 2, 3].map((j) => points[(i + j) % 12]))
    const parts = curves.flatMap((curve) => {
      const cut = whole(4) / 4
      return cut > 0 ? [partOf(curve, 0, cut), partOf(curve, cut, 1)] : [curve]
    })
    return spline(...parts.flatMap((part) => part.slice(0, 3).flatMap(([u, v]) => [x + r * u, y + r * v])))
  }
  return {
    scribbles: () => (whole(4) ? scribble(() => 6 * random()) : general()),
    'grid scribbles': () => (whole(4) ? scribble(() => whole(7)) : grid()),
    'rounded boxes': () => (whole(4) ? rounded() : grid()),
  }
}

/**
 * A drawing such as `layout: curves` makes: a grid of cells with wavy sides, each cell in a zone, and each set traced
 * round its cells. Gives the drawing and the area of each zone.
 */
export function quilt(random, size, setCount, zoneOfCell) {
  const shake = (x, y, reach) => [x + reach * (random() - 0.5), y + reach * (random() - 0.5)]
  const range = Array.from({ length: size + 1 }, (_, i) => i)
  const corners = range.map((x) => range.map((y) => shake(x, y, 0.15)))
  const side = (x, y, dx, dy) => [shake(x + dx / 3, y + dy / 3, 0.15), shake(x + (2 * dx) / 3, y + (2 * dy) / 3, 0.15)]
  const across = range.map((x) => range.map((y) => side(x, y, 1, 0)))
  const down = range.map((x) => range.map((y) => side(x, y, 0, 1)))
  const cells = range.slice(1).map((_, x) => range.slice(1).map((_, y) => zoneOfCell(x, y)))
  const areas = new Map()
  const steps = Array.from({ length: setCount }, () => new Map())
  for (const [x, column] of cells.entries())
    for (const [y, zone] of column.entries()) {
      const round = [corners[x][y], corners[x + 1][y], corners[x + 1][y + 1], corners[x][y + 1]]
      const handles = [across[x][y], down[x + 1][y], across[x][y + 1].toReversed(), down[x][y].toReversed()]
      const beyond = [cells[x][y - 1], cells[x + 1]?.[y], cells[x][y + 1], cells[x - 1]?.[y]]
      const points = round.flatMap((corner, i) => [corner, ...handles[i]])
      if (zone) areas.set(zone, (areas.get(zone) ?? 0) + areaOf({ kind: 'spline', points }))
      for (const [i, corner] of round.entries())
        for (const set of setsOf(zone & ~(beyond[i] ?? 0n)))
          steps[set].set(corner, [...(steps[set].get(corner) ?? []), [...handles[i], round[(i + 1) % 4]]])
    }
  const drawing = steps.map((from) =>
    [...from.keys()].flatMap((start) => {
      const points = []
      for (let at = start; from.get(at).length > 0; at = points.pop()) points.push(at, ...from.get(at).pop())
      return points.length > 0 ? [{ kind: 'spline', points }] : []
    }),
  )
  return { drawing, areas }
}
