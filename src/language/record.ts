import type { Shape } from '../geometry/shape.js'
import { OUTSIDE, type Zone } from '../sets/zone.js'
import type { Ledger } from './ledger.js'
import { type Convention, sizeOf } from './numeral.js'
import type { Place } from './place.js'
import type { Relation } from './relate.js'
import type { Name } from './scanner.js'
import type { Statement, ZoneStatement } from './statement.js'
import { cite, nameKey } from './text.js'
import type { Value } from './value.js'

/** What statements say beyond the ledger's claims and members. */
export interface Recorded {
  relations: Relation[]
  /** By set. */
  shapes: Map<number, Shape[]>
  /** Where the first member list is. */
  memberList?: Place
}

function recordMembers(members: readonly Name[], zone: Zone, ledger: Ledger): void {
  const seen = new Set<string>()
  for (const member of members) {
    const key = nameKey(member.text)
    if (seen.has(key)) {
      const reason = `${cite(member.text)} is listed twice, and counts once.`
      ledger.problems.warn(member.place, 'repeated-member', reason, 'Remove one, or tell the two apart.')
    } else if (zone === OUTSIDE && ledger.members.has(key)) {
      const reason = `${cite(member.text)} is both outside and in a set.`
      ledger.problems.error(member.place, 'member-outside', reason, 'Remove it from one of the lists.')
    }
    seen.add(key)
    ledger.enrol(member, zone)
  }
}

/** Enters a size, a text and members for a zone, or for the outside once all the sets are known. */
export function recordValue(value: Value, zone: Zone, place: Place, convention: Convention, ledger: Ledger): void {
  const { size, text, members, shapes } = value
  if (members) recordMembers(members, zone, ledger)
  // A member list or a shape speaks of whole sets: it does not ask for the zone that is in those sets alone.
  if (!size && text === undefined && (members || shapes)) return
  ledger.claims.push({
    zone,
    place,
    size: size && sizeOf(size.numeral, size.place, convention, ledger.problems),
    percent: size?.numeral.percent,
    text: text || undefined,
  })
}

function recordShapes({ names, shapes }: ZoneStatement, recorded: Recorded, ledger: Ledger): void {
  if (!shapes) return
  const set = ledger.find(names[0].text)!
  if (names.length === 1) recorded.shapes.set(set, (recorded.shapes.get(set) ?? []).concat(shapes))
  else {
    const hint = 'Give each set its own shape, or quote a name that holds `&`.'
    ledger.problems.error(names[0].place, 'bad-shape', 'A zone cannot have a shape.', hint)
  }
}

export function recordStatements(statements: readonly Statement[], convention: Convention, ledger: Ledger): Recorded {
  const recorded: Recorded = { relations: [], shapes: new Map() }
  const listed = new Set<Zone>()
  for (const statement of statements) {
    if (statement.kind === 'chain') {
      let left = ledger.mentionAll(statement.links[0].left)
      for (const { relation, place, right: names } of statement.links) {
        const right = ledger.mentionAll(names)
        if (relation === '>') recorded.relations.push({ kind: '<', left: right, right: left, place })
        else recorded.relations.push({ kind: relation, left, right, place })
        left = right
      }
      continue
    }
    const zone = ledger.mentionAll(statement.names)
    const { place } = statement.names[0]
    if (statement.kind === 'venn') {
      recorded.relations.push({ kind: 'venn', left: zone, right: zone, place })
      continue
    }
    recordValue(statement, zone, place, convention, ledger)
    recordShapes(statement, recorded, ledger)
    if (!statement.members) continue
    recorded.memberList ??= place
    if (listed.has(zone)) {
      const reason = `${cite(ledger.spell(zone))} has a second member list, and gets the members of both.`
      ledger.problems.warn(place, 'repeated-list', reason, 'Join the lists, or correct the name.')
    }
    listed.add(zone)
  }
  return recorded
}
