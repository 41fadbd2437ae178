import type { Element } from 'hast'
import { buildFigure } from './figure/figure.js'
import { HTML, markupOf } from './figure/markup.js'
import { standaloneSvg } from './figure/standalone.js'
import type { Drawing } from './geometry/shape.js'
import { checkOptions, type Options } from './language/options/options.js'
import { type Context as BlockContext, parseBlock } from './language/parse.js'
import type { Settings, Spec } from './language/spec.js'
import type { Problem } from './problem.js'
import { readBack } from './regions/read-back.js'
import type { Report } from './report.js'
import type { Zone } from './sets/zone.js'
import { type Phrasing, phrasingOf } from './text/phrasing.js'
import { checkStrings, type Strings } from './text/strings.js'
import { drawAlone, drawPanels } from './views/panels/draw-panels.js'
import { viewFor } from './views/views.js'

export interface RenderOptions extends Options {
  /** Generated phrases, for translation. */
  strings?: Partial<Strings>
}

export interface Rendered {
  /** The `<figure>`, as hast. */
  figure: Element
  /** The figure as text. */
  html: string
  /** The text of a standalone SVG file of the figure. */
  readonly svg: string
  /** That of the first panel, which most figures have alone. */
  report: Report
  /** A report for each panel. */
  panels: Report[]
  warnings: Problem[]
}

/** What only a host knows of a block. */
export type Context = Omit<BlockContext, 'zonesOf' | 'drawsCurves'>

/** A drawn block. Most hosts want the tree alone, so no text is written until it is asked for. */
export interface RenderedBlock extends Omit<Rendered, 'html' | 'svg'> {
  toSvg(): string
}

const zonesOf = (drawing: Drawing): Zone[] => [...readBack(drawing).zones.keys()]
const drawsCurves = (layout: Settings['layout']): boolean => viewFor(layout).drawsCurves

/** The pipeline, for options that have been checked. */
export function renderBlock(source: string, options: RenderOptions, context: Context): RenderedBlock {
  const { spec, panels, naming, warnings } = parseBlock(source, options, { zonesOf, drawsCurves, ...context })
  const phrase = (spec: Spec): Phrasing => phrasingOf(spec, options.strings)
  const drawn = panels.length > 1 ? drawPanels(panels, phrase) : drawAlone(phrase(spec))
  return {
    figure: buildFigure(naming, drawn),
    toSvg: () => standaloneSvg(naming, drawn),
    report: drawn[0].picture.report,
    panels: drawn.map((panel) => panel.picture.report),
    warnings: [...warnings, ...drawn.flatMap((panel) => panel.picture.warnings)],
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
  const { figure, toSvg, report, panels, warnings } = renderBlock(source, options, {})
  return {
    figure,
    html: markupOf(figure, HTML),
    report,
    panels,
    warnings,
    get svg() {
      return toSvg()
    },
  }
}
