import type { Element } from 'hast'
import { buildFigure } from './figure/figure.js'
import { HTML, markupOf } from './figure/markup.js'
import type { Drawing } from './geometry/shape.js'
import { checkOptions, type Options } from './language/options/options.js'
import { type Context as BlockContext, parseBlock } from './language/parse.js'
import type { Problem } from './problem.js'
import { readBack } from './regions/read-back.js'
import type { Report } from './report.js'
import type { Zone } from './sets/zone.js'
import { phrasingOf } from './text/phrasing.js'
import { checkStrings, type Strings } from './text/strings.js'
import { drawingView } from './views/drawing/index.js'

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
  const phrasing = phrasingOf(spec, options.strings)
  const picture = drawingView(phrasing)
  return {
    figure: buildFigure(phrasing, picture),
    report: picture.report,
    warnings: [...warnings, ...picture.warnings],
  }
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
