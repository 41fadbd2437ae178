// The same drawing with the same names in the same places, for a panel that says other things in it.
import type { Layout } from '../layout/layout.js'
import type { Phrasing } from '../text/phrasing.js'
import { blockOf, SIDE } from '../text/text-block.js'
import { type Composition, composeAt } from './composition.js'
import { phrasesOf } from './content.js'
import { GAP } from './gaps.js'
import { type Label, setNamedBy } from './label.js'
import { type Placer, placeLabels } from './placing/place-labels.js'
import { keepTrue, placeReserved, textsFor } from './reserved.js'
import { namesOf, type Wording, wordingOf } from './wording.js'

/** A model's name with its top where it was, above this wording's text if it heads one. */
function nameAs(label: Label, wording: Wording): Label {
  const zone = wording.spec.zones.find(({ zone }) => zone === label.zone)
  const group = wording.groups.find(({ sets }) => sets[0] === setNamedBy(label))!
  const phrases = zone ? phrasesOf(wording, zone, { isHeaded: true }) : namesOf(wording, group)
  const block = blockOf(phrases, label.block.width + GAP.unseen)
  const x = label.x + (SIDE[label.align] * (label.block.width - block.width)) / 2
  return { ...label, block, x, y: label.y + (block.height - label.block.height) / 2 }
}

/** Labels a model's drawing for another block of the same sets and zones. The model has room for its texts. */
export function restate(model: Composition, layout: Layout, phrasing: Phrasing): Composition {
  const { groups, legend, size, smallSize, leastSize, nameFont, convention } = model.wording
  // Kept places go by the order of the model's zones.
  const zones = model.wording.spec.zones.map(({ zone }) => phrasing.spec.zones.find((one) => one.zone === zone)!)
  const spec = { ...phrasing.spec, zones, isFramed: model.frame !== undefined }
  const wording = {
    ...wordingOf({ ...phrasing, spec, groups }, legend),
    size,
    smallSize,
    leastSize,
    nameFont,
    convention,
  }
  const column = (): number => model.widest
  const names = model.labels.filter((label) => setNamedBy(label) !== undefined)
  const afterNames: Placer = (job) => {
    keepTrue(
      job,
      names.map((label) => nameAs(label, wording)),
    )
    placeLabels(job)
  }
  const placer = layout.reservations ? placeReserved(textsFor(wording, column), placeLabels) : afterNames
  return composeAt(wording, { layout, column, placer }, model.toPx)
}
