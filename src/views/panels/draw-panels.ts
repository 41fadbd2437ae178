import { heightOf, union, widthOf } from '../../geometry/box.js'
import type { Box } from '../../geometry/shape.js'
import { unitsOf } from '../../language/panels/harmonise.js'
import type { Panel } from '../../language/parse.js'
import { inPanel, pointedAt } from '../../language/problems/problems.js'
import { scaledSum } from '../../language/scaled-size.js'
import type { Spec } from '../../language/spec.js'
import type { Phrasing } from '../../text/phrasing.js'
import { type DrawnPanel, withNarrow } from '../narrow.js'
import type { Picture, Scales, View } from '../picture.js'
import { viewFor } from '../views.js'
import { type Family, familiesOf } from './alike.js'

/** The px at which panels with no prose stand three, or two, in a page's column, by the most zones that suit it. */
const WIDTHS = [
  { zones: 3, leastPanels: 3, width: 232 },
  { zones: 8, leastPanels: 2, width: 352 },
]
/** The px² of a dot. A panel that would be smaller on the shared scale is drawn at this, as no eye can tell them apart. */
const LEAST_AREA = 4

const viewOf = ({ settings }: Spec): View => viewFor(settings.layout)

const narrowOf = (picture: Picture): Picture => picture.narrowed?.() ?? picture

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

/** Draws those pictures that have sizes again, on the scale of the largest of their kind. */
function onOneScale(
  families: readonly Family[],
  natural: readonly Picture[],
  redraw: (family: Family, scales: Scales) => Picture,
): Picture[] {
  return natural.map((picture, i) => {
    if (!picture.pxPerSize) return picture
    const peers = natural.filter(({ pxPerSize }, j) => pxPerSize && families[j].kind === families[i].kind)
    const scale = Math.min(...peers.map(({ pxPerSize }) => pxPerSize!))
    const pxPerTotal = picture.pxPerTotal && Math.min(...peers.map((peer) => peer.pxPerTotal!))
    if (scale === picture.pxPerSize && pxPerTotal === picture.pxPerTotal) return picture
    return redraw(families[i], { pxPerSize: Math.max(scale, LEAST_AREA / scaledSum(families[i].model)), pxPerTotal })
  })
}

/** By panel, those that get a box of the same size: the ones on its scale, or else of its `width`. */
function levelsOf(specs: readonly Spec[], kinds: readonly string[], pictures: readonly Picture[]): number[][] {
  const all = [...specs.keys()]
  return all.map((i) => {
    const peers = all.filter((j) => pictures[i].pxPerSize && pictures[j].pxPerSize && kinds[j] === kinds[i])
    return peers.length > 1 ? peers : all.filter((j) => specs[j].settings.width === specs[i].settings.width)
  })
}

/** Gives pictures boxes of one size, so that they stand level, and shrink alike on a narrow page. */
function levelled(specs: readonly Spec[], levels: readonly number[][], pictures: readonly Picture[]): Picture[] {
  const [across, down] = [widthOf, heightOf].map((lengthOf) => pictures.map(({ box }) => Math.ceil(lengthOf(box))))
  return pictures.map((picture, i) => {
    const height = viewOf(specs[i]).growsDownward ? down[i] : Math.max(...levels[i].map((j) => down[j]))
    return { ...picture, box: padded(picture.box, Math.max(...levels[i].map((j) => across[j])), height) }
  })
}

export function drawAlone(phrasing: Phrasing): DrawnPanel[] {
  const picture = viewOf(phrasing.spec).draw(phrasing)
  return withNarrow([phrasing], [picture], () => [narrowOf(picture)])
}

/** Draws panels so that they can be compared: alike if their zones are, on one scale, and in boxes of one size. */
export function drawPanels(panels: readonly Panel[], phrase: (spec: Spec) => Phrasing): DrawnPanel[] {
  const specs = panels.map(({ spec }) => spec)
  const modest = modestWidth(specs)
  const sized = specs.map((spec) => withWidth(spec, spec.settings.width ?? modest))
  const kinds = kindsOf(specs)
  const families = familiesOf(sized, kinds, phrase)
  const draw = ({ members: [first], model }: Family, scales?: Scales): Picture =>
    inPanel(panels[first].place, () => viewOf(model).draw(phrase({ ...model, ...scales })))
  const natural = families.map((family) => draw(family))

  /** Each panel's picture, of those that `pick` makes of what is drawn. */
  function picturesBy(pick: (picture: Picture) => Picture): Picture[] {
    const models = onOneScale(families, natural.map(pick), (family, scales) => pick(draw(family, scales)))
    const pictures: Picture[] = []
    for (const [k, { members }] of families.entries()) {
      const own = members.length > 1 ? members.map((i) => models[k].restated!(phrase(sized[i]))) : [models[k]]
      const box = own.map((picture) => picture.box).reduce(union)
      for (const [n, i] of members.entries())
        pictures[i] = { ...own[n], box, warnings: own[n].warnings.map((one) => pointedAt(panels[i].place, one)) }
    }
    return pictures
  }

  const wide = picturesBy((picture) => picture)
  const levels = levelsOf(specs, kinds, wide)
  const phrasings = specs.map((spec, i) =>
    phrase(withWidth(spec, Math.max(...levels[i].map((j) => specs[j].settings.width ?? 0)) || undefined)),
  )
  return withNarrow(phrasings, levelled(specs, levels, wide), () => levelled(specs, levels, picturesBy(narrowOf)))
}
