// The `data-euler-*` attributes, by which a page selects a figure's parts and a reader points at them with no script.
import { setsOf } from '../sets/zone.js'
import type { About } from './display-list.js'
import type { Attributes } from './element.js'

type Marker = (about: Pick<About, 'set' | 'zone'>, names: readonly string[]) => Attributes

/**
 * A letter for each bit of a set's number. A style sheet cannot compare two attributes, but two sets differ in some bit,
 * so a pair of rules for each letter tells one set's elements from all the others'.
 */
function lettersOf(set: number): string {
  let letters = ''
  for (let bit = 0; set >> bit; bit++) if ((set >> bit) & 1) letters += 'abcdefg'[bit]
  return letters
}

const namesOf = (zone: About['zone'], names: readonly string[]): string | undefined =>
  zone === undefined ? undefined : JSON.stringify(setsOf(zone).map((set) => names[set]))

function ofSet(mark: string): Marker {
  return ({ set }, names) => ({ [mark]: names[set!], dataEulerBits: lettersOf(set!) })
}

function ofZone(mark: string): Marker {
  return ({ zone }, names) => ({ [mark]: namesOf(zone, names) })
}

export const MARKS = {
  set: ofSet('dataEulerSet'),
  ground: ofSet('dataEulerGround'),
  fill: ofSet('dataEulerFill'),
  stroke: ofSet('dataEulerStroke'),
  label: ofSet('dataEulerLabel'),
  key: ofSet('dataEulerKey'),
  pointer: ofSet('dataEulerPointer'),
  dot: ofSet('dataEulerDot'),
  total: ofSet('dataEulerTotal'),
  guide: ofSet('dataEulerGuide'),
  // It is the tiles' edge too, so it does not fade when one of them is pointed at.
  divider: ({ set }, names) => ({ dataEulerDivider: names[set!] }),
  zone: ofZone('dataEulerZone'),
  leader: ofZone('dataEulerLeader'),
  bar: ofZone('dataEulerBar'),
  highlightName: ({ zone }, names) => ({ dataEulerHighlightName: '', dataEulerZone: namesOf(zone, names) }),
  highlightKey: () => ({ dataEulerHighlightKey: '' }),
  highlight: () => ({ dataEulerHighlight: '' }),
  color: () => ({ dataEulerColor: '' }),
  stipple: () => ({ dataEulerStipple: '' }),
  overlaps: () => ({ dataEulerOverlaps: '' }),
  heat: ofZone('dataEulerHeat'),
  heatKey: () => ({ dataEulerHeatKey: '' }),
  universe: () => ({ dataEulerUniverse: '' }),
  empty: () => ({ dataEulerEmpty: '' }),
  hatching: () => ({ dataEulerHatching: '' }),
  legend: () => ({ dataEulerLegend: '' }),
} satisfies Record<string, Marker>

export type Role = keyof typeof MARKS
