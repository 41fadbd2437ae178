import type { Element } from 'hast'
import { buildFigure } from './figure/figure.js'
import { HTML, markupOf } from './figure/markup.js'
import { checkStrings, type Strings } from './figure/strings.js'
import type { Drawing } from './geometry/shape.js'
import { roomFor } from './labels/room.js'
import { checkOptions, type Options } from './language/options/options.js'
import { type Context as BlockContext, parseBlock } from './language/parse.js'
import { layOut } from './layout/lay-out.js'
import { EulerError, type Problem } from './problem.js'
import { readBack } from './regions/read-back.js'
import { type Report, reportOn } from './report.js'
import type { Zone } from './sets/zone.js'
import { notDrawn, warningsOn } from './warnings.js'

export interface RenderOptions extends Options {
  /** Generated phrases, for translation. */
  strings?: Partial<Strings>
}

export interface Rendered {
  /** The `<figure>`, as hast. */
  figure: Element
  /** The figure as text. */
  html: string
  report: Report
  warnings: Problem[]
}

/** What only a host knows of a block. */
export type Context = Omit<BlockContext, 'zonesOf'>

const zonesOf = (drawing: Drawing): Zone[] => [...readBack(drawing).zones.keys()]

/** The pipeline, for options that have been checked. Hosts want the tree, and not its text. */
export function renderBlock(source: string, options: RenderOptions, context: Context): Omit<Rendered, 'html'> {
  const { spec, warnings } = parseBlock(source, options, { zonesOf, ...context })
  const layout = layOut(spec, () => roomFor(spec, options.strings))
  if (!layout) throw new EulerError([notDrawn(spec)])
  const report = reportOn(spec, layout)
  const { figure, warnings: figureWarnings } = buildFigure(spec, layout, options.strings)
  return { figure, report, warnings: [...warnings, ...warningsOn(spec, report, layout.inexact), ...figureWarnings] }
}

/** Throws if an option is unknown or has a bad value. */
export function checkRenderOptions(options: RenderOptions): void {
  checkOptions(options)
  checkStrings(options.strings)
}

/** Draws the text of one `euler` block. Throws `EulerError` for a bad block or option. */
export function render(source: string, options: RenderOptions = {}): Rendered {
  if (typeof source !== 'string') throw new TypeError('The source has to be the text of an `euler` block, as a string.')
  checkRenderOptions(options)
  const { figure, report, warnings } = renderBlock(source, options, {})
  return { figure, html: markupOf(figure, HTML), report, warnings }
}
