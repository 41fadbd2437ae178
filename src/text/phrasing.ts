import type { Spec } from '../language/spec.js'
import type { Group } from '../sets/equal.js'
import { groupsOf } from '../sets/equal.js'
import type { Zone } from '../sets/zone.js'
import { descriptionOf, OUTSIDE, setsOf } from '../sets/zone.js'
import type { Numbers } from './numbers.js'
import { numbersFor } from './numbers.js'
import type { Strings } from './strings.js'
import { listOf, stringsWith } from './strings.js'
import { type Markup, readMarkup } from './styled-texts.js'
import { fillIn } from './template.js'

/** What is needed to put a block into words, whatever picture it gets. */
export interface Phrasing {
  /** Its names, texts and members are plain text. */
  spec: Spec
  /** How they were styled, under `markdown: true`. */
  markup?: Markup
  groups: readonly Group[]
  numbers: Numbers
  strings: Strings
}

export function phrasingOf(written: Spec, overrides?: Partial<Strings>): Phrasing {
  const strings = stringsWith(overrides)
  const { spec, markup } = written.settings.markdown
    ? readMarkup(written, strings.listSeparator)
    : { spec: written, markup: undefined }
  return { spec, markup, groups: groupsOf(descriptionOf(spec)), numbers: numbersFor(spec), strings }
}

/** A zone in words, such as "A and B only". */
export function zoneName({ spec: { sets }, strings }: Phrasing, zone: Zone): string {
  if (zone === OUTSIDE) return strings.outside
  const names = setsOf(zone).map((set) => sets[set])
  return names.length === sets.length ? listOf(strings, names) : fillIn(strings.only, { sets: listOf(strings, names) })
}
