import { heightOf, widthOf } from '../../geometry/box.js'
import type { Box } from '../../geometry/shape.js'
import { unitsOf } from '../../language/panels/harmonise.js'
import type { Panel } from '../../language/parse.js'
import { inPanel, pointedAt } from '../../language/problems/problems.js'
import { scaledSum } from '../../language/scaled-size.js'
import type { Spec } from '../../language/spec.js'
import type { Phrasing } from '../../text/phrasing.js'
import type { Picture, View } from '../picture.js'
import { viewFor } from '../views.js'

export interface DrawnPanel {
  phrasing: Phrasing
  picture: Picture
  /** The picture for a narrow column, if the other would be too small there. */
  narrow?: Picture
}

/** The px at which panels with no prose stand three, or two, in a page's column, by the most zones that suit it. */
const WIDTHS = [
  { zones: 3, leastPanels: 3, width: 232 },
  { zones: 8, leastPanels: 2, width: 352 },
]
/** The px² of a dot. A panel that would be smaller on the shared scale is drawn at this, as no eye can tell them apart. */
const LEAST_AREA = 4

const viewOf = ({ settings }: Spec): View => viewFor(settings.layout)

const hasProse = ({ zones, settings }: Spec): boolean =>
  zones.some(({ text, members }) => text || (members && settings.show.includes('members')))

/** A width for panels that would each take a row at their natural size, and need not. */
function modestWidth(specs: readonly Spec[]): number | undefined {
  if (specs.some((spec) => hasProse(spec) || viewOf(spec).growsDownward || spec.settings.fontSize)) return undefined
  const most = Math.max(...specs.map(({ zones }) => zones.length))
  return WIDTHS.find(({ zones, leastPanels }) => most <= zones && specs.length >= leastPanels)?.width
}

const withWidth = (spec: Spec, width?: number): Spec => ({ ...spec, settings: { ...spec.settings, width } })

/** By panel, what its sizes count and how they show, as only like compares with like. */
const kindsOf = (specs: readonly Spec[]): string[] =>
  unitsOf(specs).map((unit, i) => `${specs[i].settings.scale} ${viewOf(specs[i]).measure} of ${unit}`)

function padded({ x0, y0, x1, y1 }: Box, width: number, height: number): Box {
  const [left, top] = [Math.round((x0 + x1 - width) / 2), Math.round((y0 + y1 - height) / 2)]
  return { x0: left, y0: top, x1: left + width, y1: top + height }
}

/**
 * Draws each panel, and those with sizes again on the scale of the largest. They get boxes of one size, so that they
 * stand level, and shrink alike on a narrow page.
 */
export function drawPanels(panels: readonly Panel[], phrase: (spec: Spec) => Phrasing): DrawnPanel[] {
  const specs = panels.map(({ spec }) => spec)
  const modest = modestWidth(specs)
  const draw = (i: number, pxPerSize?: number, pxPerTotal?: number): Picture => {
    const spec = { ...withWidth(specs[i], specs[i].settings.width ?? modest), pxPerSize, pxPerTotal }
    const picture = inPanel(panels[i].place, () => viewOf(spec).draw(phrase(spec)))
    return { ...picture, warnings: picture.warnings.map((warning) => pointedAt(panels[i].place, warning)) }
  }
  const natural = specs.map((_, i) => draw(i))
  const kinds = kindsOf(specs)
  const peers = kinds.map((kind, i) =>
    [...specs.keys()].filter((j) => natural[i].pxPerSize && natural[j].pxPerSize && kinds[j] === kind),
  )
  const pictures = natural.map((picture, i) => {
    const scale = Math.min(...peers[i].map((j) => natural[j].pxPerSize!))
    const pxPerTotal = picture.pxPerTotal && Math.min(...peers[i].map((j) => natural[j].pxPerTotal!))
    if (!picture.pxPerSize || (scale === picture.pxPerSize && pxPerTotal === picture.pxPerTotal)) return picture
    return draw(i, Math.max(scale, LEAST_AREA / scaledSum(specs[i])), pxPerTotal)
  })
  // The spare px are for the rounding of a box's corner.
  const [across, down] = [widthOf, heightOf].map((lengthOf) => pictures.map(({ box }) => Math.ceil(lengthOf(box)) + 2))
  return pictures.map((picture, i) => {
    const { width } = specs[i].settings
    // An author's widths may differ, but not among panels on one scale.
    const alike = peers[i].length > 1 ? peers[i] : [...specs.keys()].filter((j) => specs[j].settings.width === width)
    const height = viewOf(specs[i]).growsDownward ? down[i] : Math.max(...alike.map((j) => down[j]))
    const box = padded(picture.box, Math.max(...alike.map((j) => across[j])), height)
    const shown = Math.max(...alike.map((j) => specs[j].settings.width ?? 0)) || undefined
    return { phrasing: phrase(withWidth(specs[i], shown)), picture: { ...picture, box } }
  })
}
