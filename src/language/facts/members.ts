import { type Zone, zoneKey } from '../../sets/zone.js'
import { nameKey } from '../text/normalize.js'
import type { Name } from '../text/scanner.js'
import { NameIndex } from './name-index.js'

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
  /** By zone, the standing that was last made for it. */
  private readonly latest = new Map<Zone | string, Standing>()

  get size(): number {
    return this.standings.length
  }

  get(key: string): Member | undefined {
    const index = this.keys.indexOf(key)
    return index < 0 ? undefined : this.at(index)
  }

  *values(): Generator<Member> {
    for (let index = 0; index < this.size; index++) yield this.at(index)
  }

  add(name: Name, sets: Zone): void {
    const key = nameKey(name.text)
    const index = this.keys.add(key)
    const known: Standing | undefined = this.standings[index]
    if (!known && key !== name.text) this.texts.set(index, name.text)
    this.standings[index] = this.standing(known ?? name, known ? known.zone | sets : sets)
  }

  private standing({ place, quoted }: Omit<Name, 'text'>, zone: Zone): Standing {
    const latest = this.latest.get(zoneKey(zone))
    if (latest?.place === place && latest.quoted === quoted) return latest
    const standing = { place, quoted, zone }
    this.latest.set(zoneKey(zone), standing)
    return standing
  }

  private at(index: number): Member {
    const { place, quoted, zone } = this.standings[index]
    return { text: this.texts.get(index) ?? this.keys.names[index], place, quoted, zone }
  }
}
