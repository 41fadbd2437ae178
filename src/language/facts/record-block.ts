import { bit, OUTSIDE, type Zone, zoneKey } from '../../sets/zone.js'
import type { ReadData } from '../data/load.js'
import { MAX_DEFINITIONS } from '../limits.js'
import type { Chosen } from '../options/choose-options.js'
import { cite } from '../problems/cite.js'
import { refusal } from '../problems/problems.js'
import { type Place, WHOLE_BLOCK } from '../problems/source-place.js'
import type { DefinitionStatement } from '../syntax/definition.js'
import type { Block } from '../syntax/read-block.js'
import type { Link, ZoneStatement } from '../syntax/statement.js'
import type { Value } from '../syntax/value.js'
import { nameKey } from '../text/normalize.js'
import { type Convention, sizeOf } from '../text/numeral.js'
import type { Name } from '../text/scanner.js'
import type { Separation } from '../zones/separations.js'
import type { Facts } from './facts.js'
import { recordMemberFile } from './member-file.js'

/** What it takes to read a block's values. */
interface Reading {
  convention: Convention
  readData?: ReadData
}

function recordMembers(members: readonly Name[], zone: Zone, facts: Facts): void {
  const seen = new Set<string>()
  for (const member of members) {
    const key = nameKey(member.text)
    if (seen.has(key)) {
      const reason = `${cite(member.text)} is listed twice, and counts once.`
      facts.problems.warn(member.place, 'repeated-member', reason, 'Remove one, or tell the two apart.')
    } else if (zone === OUTSIDE && facts.members.get(key)?.zone) {
      const reason = `${cite(member.text)} is both outside and in a set.`
      facts.problems.error(member.place, 'member-outside', reason, 'Remove it from one of the lists.')
    }
    seen.add(key)
    facts.addMember(member, zone)
  }
}

/** Records a size, a text and members for a zone, or for the outside once all the sets are known. */
function recordValue(value: Value, zone: Zone, place: Place, { convention, readData }: Reading, facts: Facts): void {
  const { size, text, members, shapes, file } = value
  if (file && !facts.problems.succeeds(() => recordMemberFile(file, zone, facts, readData))) facts.complete = false
  if (members) recordMembers(members, zone, facts)
  // A member list or a shape speaks of whole sets: it does not ask for the zone that is in those sets alone.
  if (!size && text === undefined && (members || shapes || file)) return
  facts.claims.push({
    zone,
    place,
    size: size && sizeOf(size.numeral, size.place, convention, facts.problems),
    percent: size?.numeral.percent,
    text: text || undefined,
  })
}

function recordShapes({ names, shapes }: ZoneStatement, facts: Facts): void {
  if (!shapes) return
  const set = facts.find(names[0].text)!
  if (names.length === 1) facts.shapes.set(set, (facts.shapes.get(set) ?? []).concat(shapes))
  else {
    const hint = 'Give each set its own shape, or quote a name that holds `&`.'
    facts.problems.error(names[0].place, 'bad-shape', 'A zone cannot have a shape.', hint)
    facts.complete = false
  }
}

function recordChain(links: readonly Link[], separations: Separation[], facts: Facts): void {
  const { relations } = facts
  let left = facts.mentionAll(links[0].left)
  for (const { relation, place, right: names } of links) {
    const right = facts.mentionAll(names)
    if (relation === 'disjoint' && left & right)
      facts.problems.error(place, 'repeated-set', 'A set stands on both sides.', 'Relate two different sets.')
    else if (relation === 'disjoint') separations.push({ left, right, place })
    else if (relation === '>') relations.push({ kind: '<', left: right, right: left, place })
    else relations.push({ kind: relation, left, right, place })
    left = right
  }
}

function recordDefinition({ name, operator, operands: names, place }: DefinitionStatement, facts: Facts): void {
  if (facts.unions.length + facts.intersections.length === MAX_DEFINITIONS)
    throw refusal(
      place,
      'too-many-definitions',
      `There are more than ${MAX_DEFINITIONS} definitions.`,
      'Split the diagram.',
    )
  const set = facts.mention(name)
  const operands = facts.mentionAll(names)
  if (operator === '|') {
    facts.unions.push({ whole: set, parts: operands })
    facts.relations.push({ kind: '<', left: operands, right: bit(set), place })
  } else {
    facts.intersections.push({ set, operands })
    facts.relations.push({ kind: '<', left: bit(set), right: operands, place })
  }
}

/** Records a block's statements, and its `outside`, after whatever its data file has said. Gives its `disjoint` relations. */
export function recordBlock(block: Block, { values, places }: Chosen, reading: Reading, facts: Facts): Separation[] {
  const separations: Separation[] = []
  const listed = new Set<Zone | string>()
  for (const statement of block.statements) {
    if (statement.kind === 'chain') {
      recordChain(statement.links, separations, facts)
      continue
    }
    if (statement.kind === 'definition') {
      recordDefinition(statement, facts)
      continue
    }
    const zone = facts.mentionAll(statement.names)
    const { place } = statement.names[0]
    if (statement.kind === 'venn') {
      facts.relations.push({ kind: 'venn', left: zone, right: zone, place })
      continue
    }
    recordValue(statement, zone, place, reading, facts)
    recordShapes(statement, facts)
    if (!statement.members && !statement.file) continue
    if (values.data !== undefined) {
      const hint = 'Move the members into the file.'
      facts.problems.error(place, 'members-with-data', 'A block with `data:` takes no member lists.', hint)
    } else if (listed.has(zoneKey(zone))) {
      const reason = `${cite(facts.spell(zone))} has a second member list, and gets the members of both.`
      facts.problems.warn(place, 'repeated-list', reason, 'Join the lists, or correct the name.')
    }
    listed.add(zoneKey(zone))
  }
  if (values.outside) recordValue(values.outside, OUTSIDE, places.outside ?? WHOLE_BLOCK, reading, facts)
  return separations
}
