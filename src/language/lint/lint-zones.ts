import { bit, has, isOneSet, setsOf, unionOf, type Zone } from '../../sets/zone.js'
import type { Facts } from '../facts/facts.js'
import { cite } from '../problems/cite.js'
import type { Zones } from '../zones/resolve-zones.js'

// Zones that are as they were written, but probably not as they were meant.

/** What surveys call those in no set, in a few languages. */
const NEITHER =
  /^(?:neither(?: .+)?|none(?: of .+)?|nothing|no set|in none|not in any|outside|keine?s?|weder noch|aucun|ningun[oa]|nenhum|nessuno)$/i
const BOTH = /^(?:both|all (?:three|four|of the above)|beides?|les deux|ambos)$/i
/** A `venn:` of more sets is nobody's first guess. */
const MOST_IN_VENN = 5

/** `Neither = 14` or `Both = 6`: a set apart from the others, which is named as a zone of theirs. */
function checkZoneNames({ zones }: Zones, facts: Facts): void {
  if (facts.sets.length < 2) return
  for (let set = 0; set < facts.sets.length; set++) {
    const { text, place, quoted } = facts.sets[set]
    const isNeither = NEITHER.test(text)
    if (quoted || place.file || !(isNeither || BOTH.test(text))) continue
    const [own, ...more] = zones.filter(({ zone }) => has(zone, set))
    if (own?.zone !== bit(set) || more.length > 0) continue
    // Without a size, `None` may well be a type or a permission.
    if (!own.size && !own.count && !/^(?:neither|none of|both)/i.test(text)) continue
    const size = own.size === undefined ? '' : `${own.size}${own.percent ? '%' : ''} `
    const mend = isNeither
      ? `For what is in no set, write \`outside: ${own.members ? '{…} ' : size}"${text}"\`.`
      : 'For an overlap, join the sets’ names with `&`.'
    facts.problems.warn(
      place,
      'zone-as-set',
      `${cite(text)} is read as one more set.`,
      `${mend} If it is a set, quote it.`,
    )
  }
}

/** Texts for the overlaps of a Venn diagram, or for its centre, and no word of the other zones. */
function checkUnlistedZones({ zones, sized, counted, drawing }: Zones, facts: Facts): void {
  const { sets, relations, claims } = facts
  const isDeliberate = relations.length > 0 || claims.some(({ zone, size }) => zone && size === 0)
  if (sized || counted || drawing || isDeliberate || sets.length > MOST_IN_VENN) return
  const overlaps = zones.filter(({ zone }) => !isOneSet(zone))
  const labelled = overlaps.find(({ text }) => text)
  if (!labelled) return
  const alone = zones.length - overlaps.length
  const isCentre = overlaps.length === 1 && sets.length > 2 && setsOf(labelled.zone).length === sets.length
  if (alone > 0 && !(isCentre && alone === sets.length)) return
  const written = sets.map(({ text, quoted }) => (quoted ? `"${text}"` : text))
  const [reason, missing] = alone
    ? ['Only the centre is listed, so no two of the sets overlap without the rest.', written.slice(0, 2).join(' & ')]
    : ['Only overlaps are listed, so no set has a part of its own.', written[0]]
  const hint = `For sets that overlap in every way, add \`venn: ${written.join(', ')}\`. If it is meant, add \`${missing} = 0\`.`
  facts.problems.warn(labelled.place, 'unlisted-zones', reason, hint)
}

/** `never = {}` in a relation, which gives it a curve like any other. */
function checkEmptySets({ zones, shaded, drawing }: Zones, listedEmpty: Zone, facts: Facts): void {
  if (!listedEmpty || drawing) return
  const accounted = zones.filter((claim) => claim.size !== undefined || claim.count || claim.text)
  const plain = zones.filter((claim) => !shaded.includes(claim))
  const [filled, drawn] = [accounted, plain].map((claims) => unionOf(claims.map(({ zone }) => zone)))
  for (const set of setsOf(listedEmpty & drawn & ~filled)) {
    const { text, place } = facts.sets[set]
    const hint = `To hatch it as empty, add \`shade: ${text}\`. If it has members that are not listed, remove the \`= {}\`.`
    facts.problems.warn(place, 'empty-set-drawn', `${cite(text)} is empty, but is drawn like any other set.`, hint)
  }
}

export function lintZones(found: Zones, listedEmpty: Zone, facts: Facts): void {
  checkZoneNames(found, facts)
  checkUnlistedZones(found, facts)
  checkEmptySets(found, listedEmpty, facts)
}
