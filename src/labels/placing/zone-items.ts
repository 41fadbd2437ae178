// What a zone says, as items for the placer.

import { middleOf } from '../../geometry/box.js'
import type { ZoneSpec } from '../../language/spec.js'
import { OUTSIDE, setsOf } from '../../sets/zone.js'
import { type Block, blocksOf, type Phrase } from '../../text/text-block.js'
import { wordsOf } from '../../text/wrap.js'
import { offerInCorner } from '../candidates/boxes.js'
import { Inside } from '../candidates/inside.js'
import { anchorsIn, offerOnLeader } from '../candidates/leader.js'
import { fullLabelOf, phrasesOf, type Setting } from '../content.js'
import { GAP } from '../gaps.js'
import { isBareName } from '../label.js'
import { BIAS } from './cost.js'
import { type Job, mayHoldText, thicknessOf } from './job.js'
import type { Item } from './placer.js'

/** Ever shorter member lists, for a zone that does not hold them all, and the length of one on a leader. */
const FEWER_MEMBERS = [30, 20, 12, 8, 5, 3, 1]
const MEMBERS_ON_LEADER = 4
/** The bias of each step by which a text is made smaller or shorter. No better place makes up for it. */
const REDUCED = 1000
/** A zone this few px thick is lost under its strokes. In a figure of few zones, its leader names it if that is short. */
const UNSEEN = { thickness: 1, zones: 8, characters: 32 }

/** From a block's middle down to where its name ends and its text starts. */
export const seamOf = ({ paragraphs, height }: Block): number =>
  paragraphs.find(({ role }) => role === 'content' || role === 'highlight')?.top ?? height / 2

/** The ways to wrap text that stands in the open, where a tall narrow block would look odd. */
export const openBlocks = (phrases: readonly Phrase[]): Block[] =>
  blocksOf(phrases)
    .filter((block, i) => i === 0 || block.width > 1.3 * block.height)
    .slice(-3)

/** Whether any name heads a text. Texts side by side then start on one line, and otherwise have one middle. */
const hasHeadedText = ({ wording }: Job): boolean =>
  wording.spec.zones.some(
    (zone) => wording.convention.headings.has(zone.zone) && !isBareName(fullLabelOf(wording, zone)[0]),
  )

/**
 * For each zone, its label inside it: at full size, or else smaller, or else with fewer members. Those that are `headed`
 * have their set's name above.
 */
export function inZones(job: Job, zones: readonly ZoneSpec[], headed: readonly ZoneSpec[]): Item[] {
  const { scene, wording, layout } = job
  const { show, maxMembers } = wording.spec.settings
  const isBoxes = layout.kind === 'boxes'
  const anchorOf = hasHeadedText(job) ? seamOf : () => 0
  return zones
    .filter(({ zone }) => mayHoldText(job, zone))
    .map((zone) => {
      const heading = headed.includes(zone) ? wording.convention.headings.get(zone.zone) : undefined
      const holder = heading?.holdsOthers ? heading.mask : undefined
      const inside = new Inside(scene.curves, zone.zone)
      const atTop = holder && new Inside(scene.curves, zone.zone, holder)
      const listed = show.includes('members') && maxMembers === undefined ? (zone.members?.length ?? 0) : 0
      // Rather than cut a text short, its name goes elsewhere.
      const reduced = [
        { size: wording.smallSize },
        ...(wording.leastSize && !listed && !zone.text ? [{ size: wording.leastSize }] : []),
        ...FEWER_MEMBERS.filter((most) => most + 1 < listed).map((most) => ({ most })),
      ]
      const settings: Setting[] = heading ? [{}] : [{}, ...reduced]
      const blocks = heading === wording.convention.headings.get(zone.zone) ? [fullLabelOf(wording, zone)] : []
      return {
        row: isBoxes ? undefined : { kin: !holder, height: middleOf(inside.box)[1], within: GAP.tight, anchorOf },
        offer(search) {
          for (let i = 0; i < settings.length && search.affords(i * REDUCED); i++) {
            blocks[i] ??= blocksOf(phrasesOf(wording, zone, { ...settings[i], isHeaded: heading !== undefined }))
            const margin = settings[i].size ? GAP.unseen / 2 : GAP.tight
            if (isBoxes && heading) offerInCorner(search, heading, blocks[i], i * REDUCED)
            const bias = i * REDUCED + (isBoxes && heading ? BIAS.severe : 0)
            if (atTop) atTop.offer(search, blocks[i], margin, bias)
            inside.offer(search, blocks[i], margin, bias + (atTop ? BIAS.severe : 0))
          }
        },
      }
    })
}

/** A zone's label outside the drawing, on a leader. With `isHeaded` it names the set whose own part that is. */
export function onLeader(job: Job, zone: ZoneSpec, isHeaded: boolean): Item {
  const { wording, layout, toPx } = job
  const { reading } = layout
  return {
    offer(search) {
      const phrases = phrasesOf(wording, zone, { most: MEMBERS_ON_LEADER, isHeaded })
      const tags = setsOf(zone.zone).map((set) => wording.tags[set])
      const name = tags.join(' & ')
      const isUnseen = thicknessOf(job, zone.zone) < UNSEEN.thickness
      const isWorthNaming = tags.length > 1 && name.length <= UNSEEN.characters && reading.zones.size <= UNSEEN.zones
      const font = { size: wording.smallSize, bold: false }
      if (!isHeaded && isUnseen && isWorthNaming) phrases.push({ words: wordsOf(name, font), font })
      offerOnLeader(
        search,
        anchorsIn(reading.zones.get(zone.zone)!.pieces[0], toPx),
        openBlocks(phrases),
        OUTSIDE,
        zone.zone,
      )
    },
  }
}
