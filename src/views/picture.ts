import type { Element } from 'hast'
import type { Box } from '../geometry/shape.js'
import type { Problem } from '../problem.js'
import type { Report } from '../report.js'
import type { Phrasing } from '../text/phrasing.js'

/** What a view makes of a block, for the figure's shell to go round. */
export interface Picture {
  /** What goes into the `<svg>`, from the back to the front, in px. */
  elements: Element[]
  /** Round all of it. */
  box: Box
  /** The px of text that gives no size of its own. */
  fontSize: number
  /** What a reader has to be told of this picture so as not to be misled, as sentences. */
  notes: string[]
  /** The px² that one unit of size takes, if areas follow sizes. In a chart, the px of bar. */
  pxPerSize?: number
  report: Report
  warnings: Problem[]
}

/** A way to picture a block. It throws `EulerError` rather than give a picture that lies. */
export type View = (phrasing: Phrasing) => Picture
