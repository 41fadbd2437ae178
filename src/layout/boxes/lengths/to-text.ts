import type { Zone } from '../../../sets/zone.js'
import type { Needs } from '../../room.js'
import type { Cluster } from '../clusters.js'
import type { Naming } from '../slots/name-places.js'
import type { Slot } from '../slots/slot.js'
import { slotsOf } from '../slots/slots.js'
import { bestVariant } from './best-variant.js'
import { compacted, type Filled } from './compacted.js'
import { GAP } from './edge-compaction.js'
import type { ClusterItem, Sheet } from './item.js'
import { padded } from './padded.js'
import { peersOf } from './peer-rows.js'
import { type Limits, NARROWEST, widthFor } from './shape.js'
import type { Contents } from './stack.js'
import { stackOf } from './stack.js'
import { titled } from './titled.js'

/** The px across a drawing whose lists of members are still legible when a phone shrinks it. */
const FREE_WIDTH = 410

/** What holds for all the clusters of a drawing. */
export interface Texts extends Pick<Naming, 'homes' | 'partitions'> {
  needs: Needs
  /** The request's zones, in their order. */
  zones: readonly Zone[]
}

/** Sizes some clusters to their texts, within the width that `needs` gives if they can be. */
export function sizeToText(clusters: readonly Cluster[], texts: Texts): Sheet {
  const { width: most, isWidthGiven } = texts.needs
  const limits = { most, free: isWidthGiven ? most : Math.min(most, FREE_WIDTH) }
  const root = peersOf(clusters.map((cluster) => itemOf(cluster, texts, limits)))
  const width = Math.max(widthFor(root, limits), Math.min(most, NARROWEST))
  const sheet: Sheet = { boxes: [], reservations: [] }
  root.place({ x0: 0, y0: 0, x1: width, y1: root.heightAt(width) }, sheet)
  return sheet
}

/** A cluster with all that it holds. */
function itemOf(cluster: Cluster, texts: Texts, limits: Limits): ClusterItem {
  const { needs, homes, partitions } = texts
  const { zones, children, arrangements } = cluster
  const inner = { most: limits.most - 2 * GAP, free: limits.free - 2 * GAP }
  const holdings = new Map<Zone, Pick<Contents, 'text' | 'peers'>>()
  // A box that only holds others may be hatched round them.
  for (const zone of new Set([...zones, ...children.map(({ host }) => host)])) {
    const zoneIndex = texts.zones.indexOf(zone)
    const flow = zoneIndex < 0 ? undefined : needs.textOf(zoneIndex)
    const held = children.filter(({ host }) => host === zone).map((child) => itemOf(child, texts, inner))
    holdings.set(zone, { text: flow && { zoneIndex, flow }, peers: held.length ? peersOf(held) : undefined })
  }
  const isSilent = (zone: Zone): boolean => !holdings.get(zone)?.text && !holdings.get(zone)?.peers
  const namable = needs.namesOutside ? [] : zones.filter((zone) => !needs.isShaded(texts.zones.indexOf(zone)))
  const naming: Naming = { homes, partitions, wanted: new Set(namable), hasText: (zone) => !isSilent(zone) }
  const isOneBox = arrangements[0].cells.boxes.length === 1
  const nameIn = ({ name }: Slot): Contents['name'] => name && { place: name, flow: needs.nameOf(name.of.set) }
  const fill = (slot: Slot): Filled => {
    const name = nameIn(slot)
    const holding = slot.zone === undefined ? undefined : holdings.get(slot.zone)
    const isBare = slot.zone === undefined || isSilent(slot.zone)
    const item = stackOf({ name, text: holding?.text, peers: holding?.peers, isAlone: isOneBox && isBare })
    return {
      box: slot.box,
      name: slot.name,
      zone: slot.zone,
      item,
      isSilent: isBare && !name,
      holdsBoxes: Boolean(holding?.peers),
    }
  }

  const { item, width } = bestVariant(cluster, naming, limits, (pose, tall) => {
    const { boxes, patches } = pose.cells
    const slots = slotsOf(pose, [...holdings.keys()], tall)
    const isHatched = patches.length > zones.length + 1
    if (!isOneBox)
      return compacted(boxes, slots.map(fill), { available: limits.most, isHatched, columns: pose.columns })
    if (!needs.namesOutside) return padded(boxes, slots.map(fill))
    const title = stackOf({ name: nameIn(slots[0]), isAlone: false })
    return titled(title, padded(boxes, [fill({ ...slots[0], name: undefined })]))
  })
  return Object.assign(item, { isLeaf: isOneBox && !children.length, natural: { width, height: item.heightAt(width) } })
}
