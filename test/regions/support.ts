import { DEGREE, pointOnEllipse, TURN } from '../../src/geometry/ellipse.js'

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
