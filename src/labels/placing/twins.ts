import type { Box } from '../../geometry/shape.js'
import type { Group } from '../../sets/equal.js'

/** The px within which the eye takes two heights for the same. */
const SAME = 2

/** Whether two shapes reach equally high and equally low, as mirror images side by side do. */
export const areTwins = (a: Box, b: Box): boolean => Math.abs(a.y0 - b.y0) < SAME && Math.abs(a.y1 - b.y1) < SAME

export const haveOneMiddle = (a: Box, b: Box): boolean => Math.abs(a.y0 + a.y1 - b.y0 - b.y1) / 2 < SAME

/** Whether two sets lie inside the same others. */
export const arePeers = (a: Group, b: Group): boolean => (a.home & ~a.mask) === (b.home & ~b.mask)
