import type { Shape } from '../../geometry/shape.js'
import type { Union } from '../../sets/unions.js'
import { bit, OUTSIDE, setsOf, type Zone } from '../../sets/zone.js'
import { MAX_NAMED_SETS } from '../limits.js'
import { cite, citeSome } from '../problems/cite.js'
import { tooManySets } from '../problems/limit-errors.js'
import type { Problems } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import { didYouMean } from '../problems/suggest.js'
import type { Unit } from '../spec.js'
import { nameKey } from '../text/normalize.js'
import type { Name } from '../text/scanner.js'
import { Members } from './members.js'

/** One thing that a block or its data file says of a zone. */
export interface Claim {
  zone: Zone
  place: Place
  size?: number
  percent?: boolean
  text?: string
  /** How many members it has. */
  count?: number
  members?: string[]
}

/** Each set of `left` stands in the relation to each of `right`. A `venn:` has its list on both sides. */
export interface Relation {
  kind: '<' | '=' | 'overlaps' | 'venn'
  left: Zone
  right: Zone
  place: Place
}

interface NamedSet extends Name {
  /** How often it is named. */
  uses: number
  /** The set that it first followed in a name such as `R&D`, and how often it does. */
  gluedTo?: { set: number; uses: number }
}

/** Everything that a block and its data file say of the sets, before any of it is put together. */
export class Facts {
  readonly sets: NamedSet[] = []
  readonly claims: Claim[] = []
  readonly members = new Members()
  readonly relations: Relation[] = []
  /** Definitions. That one set lies within another by them is among the relations. */
  readonly unions: Union[] = []
  readonly intersections: { set: number; operands: Zone }[] = []
  /** By set. */
  readonly shapes = new Map<number, Shape[]>()
  /** How the data file writes its sizes. */
  unit?: Unit
  /** Whether all of it could be read. If not, what seems to be missing may only be unread. */
  complete = true
  private readonly indexes = new Map<string, number>()

  constructor(readonly problems: Problems) {}

  find(name: string): number | undefined {
    return this.indexes.get(nameKey(name))
  }

  /** Whether a set's name is not quoted and stands nowhere else, as that of a slip would. */
  isStray(name: Name): boolean {
    return !name.quoted && this.sets[this.find(name.text)!].uses === 1
  }

  /** The index of a set, which is added if it is new. */
  mention(name: Name): number {
    const key = nameKey(name.text)
    let set = this.indexes.get(key)
    if (set === undefined) {
      if (this.sets.length === MAX_NAMED_SETS) throw tooManySets(name.place, `more than ${MAX_NAMED_SETS}`)
      set = this.sets.push({ text: name.text, place: name.place, quoted: name.quoted, uses: 0 }) - 1
      this.indexes.set(key, set)
    }
    this.sets[set].uses++
    return set
  }

  /** The sets of a zone, or of a list. */
  mentionAll(names: readonly Name[]): Zone {
    let zone = OUTSIDE
    let previous = -1
    for (let i = 0; i < names.length; i++) {
      const name = names[i]
      const set = this.mention(name)
      if (zone & bit(set))
        this.problems.error(name.place, 'repeated-set', `${cite(name.text)} is named twice.`, 'Name each set once.')
      if (name.tight && !name.quoted && !names[i - 1].quoted) {
        this.sets[set].gluedTo ??= { set: previous, uses: 0 }
        const glued = this.sets[set].gluedTo
        if (glued.set === previous) glued.uses++
      }
      zone |= bit(set)
      previous = set
    }
    return zone
  }

  /** Puts a member in some sets. */
  addMember(name: Name, sets: Zone): void {
    this.members.add(name, sets)
  }

  /** A zone as a block would write it. */
  spell(zone: Zone): string {
    const names = setsOf(zone).map((set) => this.sets[set].text)
    return names.join(' & ') || 'outside'
  }

  /** How to mend a name that is no set's. */
  suggest(name: string): string {
    const names = this.sets.map(({ text }) => text)
    return didYouMean(name, names, `The sets are ${citeSome(names)}.`)
  }
}
