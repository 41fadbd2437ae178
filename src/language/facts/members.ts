import { type Zone, zoneKey } from '../../sets/zone.js'
import { nameKey } from '../text/normalize.js'
import type { Name } from '../text/scanner.js'
import { hashOf, NameIndex, withRoom } from './name-index.js'

interface Member extends Name {
  zone: Zone
}

/** All that is known of a member but its name, which most members of a file have in common with many others. */
type Standing = Omit<Member, 'text'>

/** The members of all sets, in the order first written, at a few dozen bytes each. */
export class Members {
  private readonly keys = new NameIndex()
  /** By member, its text where that is not its key. */
  private readonly texts = new Map<number, string>()
  private readonly standings: Standing[] = []
  /** By member, its place in `standings`. */
  private standingOf = new Int32Array(0)
  /** By zone, the standing that was last made for it. */
  private readonly latest = new Map<Zone | string, number>()

  get size(): number {
    return this.keys.size
  }

  get(key: string): Member | undefined {
    const index = this.keys.indexOf(key)
    return index < 0 ? undefined : this.at(index)
  }

  at(index: number): Member {
    const { place, quoted, zone } = this.standings[this.standingOf[index]]
    return { text: this.texts.get(index) ?? this.keys.at(index), place, quoted, zone }
  }

  zoneAt(index: number): Zone {
    return this.standings[this.standingOf[index]].zone
  }

  *values(): Generator<Member> {
    for (let index = 0; index < this.size; index++) yield this.at(index)
  }

  /** In order, the members that differ from another only in case. */
  twins(): number[] {
    const hashes = new Int32Array(this.size).map((_, index) => hashOf(this.at(index).text.toLowerCase()))
    const sorted = hashes.toSorted()
    const shared = new Set<number>()
    for (let i = 1; i < sorted.length; i++) if (sorted[i] === sorted[i - 1]) shared.add(sorted[i])
    // Hashes also agree by chance, and differently in each run.
    const alike = new Map<string, number[]>()
    for (const [index, hash] of hashes.entries()) {
      if (!shared.has(hash)) continue
      const lower = this.at(index).text.toLowerCase()
      alike.get(lower)?.push(index) ?? alike.set(lower, [index])
    }
    return [...alike.values()]
      .filter(({ length }) => length > 1)
      .flat()
      .sort((a, b) => a - b)
  }

  add(name: Name, sets: Zone): void {
    const { size } = this
    const key = nameKey(name.text)
    const index = this.keys.add(key)
    const known = index < size ? this.standings[this.standingOf[index]] : undefined
    if (!known && key !== name.text) this.texts.set(index, name.text)
    this.standingOf = withRoom(this.standingOf, this.size)
    this.standingOf[index] = this.standing(known ?? name, known ? known.zone | sets : sets)
  }

  private standing({ place, quoted }: Omit<Name, 'text'>, zone: Zone): number {
    const latest = this.latest.get(zoneKey(zone))
    if (latest !== undefined && this.standings[latest].place === place && this.standings[latest].quoted === quoted)
      return latest
    this.latest.set(zoneKey(zone), this.standings.length)
    return this.standings.push({ place, quoted, zone }) - 1
  }
}
