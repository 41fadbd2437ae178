// Reads labels as a reader would, from where they stand alone, and finds those that would be misread.

import { boundsOfPoints } from '../geometry/bounds.js'
import { gapBetween, overlap } from '../geometry/box.js'
import type { Point } from '../geometry/shape.js'
import { type Group, ownerOf } from '../sets/equal.js'
import type { Zone } from '../sets/zone.js'
import type { Phrasing } from '../text/phrasing.js'
import { GAP } from './gaps.js'
import { boxOfLabel, inkOf, type Label, nameBoxesOf, setNamedBy } from './label.js'
import type { Curves } from './scene/curves.js'
import { gapTo } from './scene/trace.js'
import type { Wording } from './wording.js'

/** Whether a name would seem to head a text that stands in the same zone. */
function headsFalsely(name: Label, text: Label): boolean {
  const box = boxOfLabel(text)
  return name.y < box.y1 && gapBetween(boxOfLabel(name), box) < GAP.heading
}

/**
 * Whether a set's name may stand in a zone: in its own part, or outside it and in no set but its supersets. A set with no
 * part of its own may be named in any zone of it that is not another's own part.
 */
export function mayNameIn({ spec, groups }: Phrasing, { mask, home }: Group, zone: Zone): boolean {
  if (spec.shaded?.includes(zone)) return false
  if (!(zone & ~home)) return true
  const isOwnPart = (part: Zone): boolean => spec.zones.some((one) => one.zone === part)
  return Boolean(zone & mask) && !isOwnPart(home) && !ownerOf(groups, zone)
}

function readsAsName(phrasing: Phrasing, curves: Curves, label: Label, group: Group, ground: Zone): boolean {
  const { leader, bracket } = label
  const traces = curves.of(group.mask)
  const gapFrom = (...points: Point[]): number => gapTo(traces, boundsOfPoints(points), 2 * GAP.far)
  if (leader) return gapFrom(leader[0]) < GAP.clear
  // A bracket may stand beyond other names, but has to run along its own side from end to end.
  if (bracket) return bracket.every((end) => gapFrom(end) < Math.min(GAP.far, gapFrom(...bracket)) + GAP.clear)
  if (!mayNameIn(phrasing, group, ground)) return false
  if (ground & group.mask) return true
  return nameBoxesOf(label).every((box) => {
    const own = gapTo(traces, box, GAP.far)
    return own < GAP.far && curves.clearance(box, own, group.home) >= own - GAP.unseen
  })
}

/** The labels that lie on a curve or on another label, or say of the drawing what is not so. */
export function misreadAmong(wording: Wording, curves: Curves, labels: readonly Label[]): Label[] {
  const grounds = labels.map(({ x, y }) => curves.zoneAt(x, y))
  const inks = labels.map(inkOf)
  return labels.filter((label, i) => {
    const { zone, leader } = label
    if (inks[i].some((line) => curves.clearance(line, GAP.unseen) <= 0)) return true
    if (inks.some((ink, k) => k < i && ink.some((other) => inks[i].some((line) => overlap(line, other))))) return true
    if (zone !== undefined && zone !== (leader ? curves.zoneAt(...leader[0]) : grounds[i])) return true
    const group = wording.groups.find(({ sets }) => sets[0] === setNamedBy(label))
    if (!group) return false
    if (zone !== undefined) return zone !== group.home || !mayNameIn(wording, group, zone)
    const isHeading = (text: Label, k: number): boolean =>
      grounds[k] === grounds[i] &&
      text.zone !== undefined &&
      wording.convention.headings.get(text.zone) !== group &&
      headsFalsely(label, text)
    return !readsAsName(wording, curves, label, group, grounds[i]) || labels.some(isHeading)
  })
}
