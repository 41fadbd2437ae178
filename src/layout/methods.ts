import type { Settings } from '../language/spec.js'
import { boxes } from './boxes/method.js'
import { piercing, venn } from './circles/method.js'
import { curves } from './curves/method.js'
import { circleFit, ellipseFit } from './fit/method.js'
import type { Repertoire } from './method.js'

export type MethodTable = Readonly<Partial<Record<Settings['layout'], Repertoire>> & { auto: Repertoire }>

/** Among circles alone, avoiding a second circle takes so much hatching that the two count about the same. */
const EXTRA_CIRCLE = 1.2

const BOXES: Repertoire = { sized: [boxes], unsized: [boxes], isWhole: true }

export const METHODS: MethodTable = {
  auto: { sized: [circleFit, ellipseFit, curves], unsized: [piercing, venn, ellipseFit, curves], boxes: BOXES },
  circles: { sized: [circleFit], unsized: [piercing, circleFit], extraCurve: EXTRA_CIRCLE },
  ellipses: { sized: [ellipseFit], unsized: [piercing, ellipseFit] },
  curves: { sized: [curves], unsized: [curves] },
  boxes: BOXES,
}
