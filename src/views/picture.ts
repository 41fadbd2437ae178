import type { Box } from '../geometry/shape.js'
import type { Spec } from '../language/spec.js'
import type { DisplayList } from '../paint/display-list.js'
import type { Problem } from '../problem.js'
import type { Report } from '../report.js'
import type { Phrasing } from '../text/phrasing.js'

/** The scales that panels may share. */
export type Scales = Pick<Spec, 'pxPerSize' | 'pxPerTotal'>

/** What a view makes of a block, for the painter to paint and the figure's shell to go round. */
export interface Picture extends DisplayList {
  /** Round all of its items. */
  box: Box
  /** Where each row starts, if it is read like a table. All above the first is their heading. */
  rowTops?: readonly number[]
  /** The phrase that names it, with `{sets}` to fill in, if it is no Euler or Venn diagram. */
  titlePhrase?: string
  /** What a reader has to be told of this picture so as not to be misled, as sentences. */
  notes: string[]
  /** The px² of area, or px of length, that one unit of scaled size takes, if it is to scale. */
  pxPerSize?: number
  /** The same for the bars of a chart's totals, which have a scale of their own. */
  pxPerTotal?: number
  report: Report
  warnings: Problem[]
  /** Draws it again for a phone's column. This is asked for only if its text would be too small there. */
  narrowed?(): Picture
  /** The very same curves and names, with what another block of the same zones says in them. */
  restated?(phrasing: Phrasing): Picture
}

/** A way to picture a block, and all that other code needs to know of it. */
export interface View {
  /** Throws `EulerError` rather than give a picture that lies. */
  draw(phrasing: Phrasing): Picture
  /** Whether sets are curves. Those may be the author's own, and only so many zones of them can hang together. */
  drawsCurves: boolean
  /** What shows a size. Panels share a scale only if they agree in this. */
  measure: 'area' | 'length'
  /** Whether it is read from the top, like a table. In panels it then keeps its own width and height. */
  growsDownward: boolean
}
