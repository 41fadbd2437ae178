import { supersetsOf } from './supersets.js'
import { bit, type Description, OUTSIDE, type Zone } from './zone.js'

/** An atomic component: sets whose curves hang together, and which can be drawn without regard to any other. */
export interface Part {
  /** In rising order. */
  sets: number[]
  /** The zone that the whole part lies in. */
  host: Zone
  /** Its own zones, not those of its children. Each includes `host`. */
  zones: Zone[]
  /** The parts that lie directly in one of its zones. */
  children: Part[]
}

/** Some sets that lie wholly in one zone of the others. */
interface Group {
  sets: Zone
  part: Part
}

/** The sets of the zones, joined wherever two share a zone. */
export function connect(zones: readonly Zone[]): Zone[] {
  let groups: Zone[] = []
  for (const zone of zones) {
    const joined = groups.reduce((all, group) => (group & zone ? all | group : all), zone)
    groups = groups.filter((group) => !(group & zone))
    groups.push(joined)
  }
  return groups
}

/** Every D₂ for which the description is D₁ +ᶻ D₂ and D₂ is connected. Any two are nested or apart. */
function nestedGroups(description: Description): Group[] {
  const { zones } = description
  const supersets = supersetsOf(description)
  const groups: Group[] = []
  for (const host of [OUTSIDE, ...zones]) {
    // The other sets that lie wholly inside all the sets of the host.
    const within = supersets.reduce((all, above, set) => ((above & host) === host ? all | bit(set) : all), 0n) & ~host
    if (!within) continue
    for (const sets of connect(
      zones.filter((zone) => zone !== host && (zone & host) === host).map((zone) => zone ^ host),
    ))
      if ((sets & within) === sets) groups.push({ sets, part: { sets: [], host, zones: [], children: [] } })
  }
  return groups
}

/** The atomic components, as trees in the order of their first sets (area-proportional-2011 §5 and §6.1). */
export function splitIntoParts(description: Description): Part[] {
  const groups = nestedGroups(description)
  // Of two nested groups the inner is a subset, and so the smaller number.
  const inward = groups.toSorted((a, b) => (a.sets < b.sets ? -1 : 1))
  const owner = (zone: Zone): Part | undefined => inward.find(({ sets }) => sets & zone)?.part
  for (let set = 0; set < description.setCount; set++) owner(bit(set))?.sets.push(set)
  for (const zone of description.zones) owner(zone)?.zones.push(zone)
  const roots: Part[] = []
  // `sets & -sets` is the first of the sets.
  for (const { part } of groups.sort((a, b) => ((a.sets & -a.sets) < (b.sets & -b.sets) ? -1 : 1)))
    (owner(part.host)?.children ?? roots).push(part)
  return roots
}

/** One part made of a parent and some of its children, for when they have to be drawn together. */
export const absorb = (parent: Part, children: readonly Part[]): Part => ({
  sets: [parent, ...children].flatMap(({ sets }) => sets).sort((a, b) => a - b),
  host: parent.host,
  zones: [parent, ...children].flatMap(({ zones }) => zones),
  children: parent.children.flatMap((child) => (children.includes(child) ? child.children : child)),
})

const largestOf = (parts: readonly Part[]): number =>
  Math.max(0, ...parts.map(({ zones, children }) => Math.max(zones.length, largestOf(children))))

/** The most zones in one part, if that is more than `limit`. */
export function zonesBeyond(description: Description, limit: number): number | undefined {
  const largest = description.zones.length > limit ? largestOf(splitIntoParts(description)) : 0
  return largest > limit ? largest : undefined
}
