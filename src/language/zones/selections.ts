import { OUTSIDE, type Zone } from '../../sets/zone.js'
import type { Claim, Facts } from '../facts/facts.js'
import { type Chosen, mayBeForeign } from '../options/choose-options.js'
import { cite } from '../problems/cite.js'
import { Problems } from '../problems/problems.js'
import { WHOLE_BLOCK } from '../problems/source-place.js'
import type { Spec } from '../spec.js'
import { tidyName, tidyText } from '../text/normalize.js'
import { readQuoted } from '../text/quotes.js'
import { selectZones } from './set-expression.js'

// The options that pick zones by a set expression: `highlight`, `shade` and the keys of `colors`.

const CHECK_IT = 'Check the expression against the zones that the block describes.'
/** A quote that follows no operator, and so opens no set's name. */
const BEFORE_NAME = /(?<=[^-&∩|∪∖\\–!¬( =:,])(?: ?[=:,] ?| )(?=["“„«「'‘])/g
/** Quotes that are tried as the start of a name, from the end: it may hold a few of its own. */
const MOST_QUOTES = 8

const withOutside = (claims: readonly Claim[]): Zone[] => [OUTSIDE, ...claims.map(({ zone }) => zone)]

/** `A & B "Sweet spot"`, as its expression and its name. */
function splitName(written: string, facts: Facts): { text: string; name?: string } {
  const text = tidyName(written)
  for (const { 0: gap, index } of [...text.matchAll(BEFORE_NAME)].slice(-MOST_QUOTES)) {
    const quoted = readQuoted(text, index + gap.length)
    const isOfSet = facts.sets.some((set) => set.text.length > text.length - index && text.endsWith(set.text))
    if (quoted?.end === text.length && !isOfSet) return { text: text.slice(0, index), name: tidyText(quoted.value) }
  }
  return { text: written }
}

export function highlightOf(chosen: Chosen, claims: readonly Claim[], facts: Facts): Spec['highlight'] {
  const { values, places, valuePlaces } = chosen
  if (values.highlight === undefined) return undefined
  const place = valuePlaces.highlight ?? WHOLE_BLOCK
  const { text, name } = splitName(values.highlight, facts)
  const highlight = selectZones(text, place, withOutside(claims), facts, values.universe)
  if (highlight.zones.length === 0)
    facts.problems.warn(places.highlight ?? place, 'empty-highlight', '`highlight` selects no zone.', CHECK_IT)
  return name ? { ...highlight, name } : highlight
}

/** The claims that `shade` selects. One that holds anything is reported. */
export function shadedOf({ values, places, valuePlaces }: Chosen, claims: readonly Claim[], facts: Facts): Claim[] {
  const { problems } = facts
  const { shade, universe } = values
  if (shade === undefined || !facts.complete) return []
  const place = valuePlaces.shade ?? WHOLE_BLOCK
  const select = (): Zone[] => selectZones(shade, place, withOutside(claims), facts, universe).zones
  const zones = mayBeForeign('shade', places.shade) ? problems.tolerate(select) : problems.attempt(select)
  if (!zones) return []
  const shaded = claims.filter(({ zone }) => zones.includes(zone))
  const filled = shaded.find(({ size, count }) => size || count)
  if (filled) {
    const reason = `${cite(facts.spell(filled.zone))} is shaded as empty, but has ${filled.size ? 'a size' : 'members'}.`
    problems.error(place, 'shaded-not-empty', reason, 'Leave the zone out of `shade`, or use `highlight`.')
  } else if (shaded.length === 0) {
    const hint = 'Only a zone that is drawn can be shaded. Keep them all with `venn:`, and without proportional areas.'
    problems.warn(place, 'empty-shade', '`shade` selects no zone.', hint)
  } else if (zones.includes(OUTSIDE) && universe !== undefined)
    problems.warn(place, 'shaded-outside', 'What lies in no set is not shaded.', 'Leave it out of the expression.')
  return shaded
}

/** The fills for those keys of `colors` that are no set's name. A program's pass in silence where they do not apply. */
export function zoneColorsOf(chosen: Chosen, claims: readonly Claim[], facts: Facts): Spec['zoneColors'] {
  const { values, valuePlaces } = chosen
  if (!values.colors) return undefined
  const problems = valuePlaces.colors ? facts.problems : new Problems()
  const place = valuePlaces.colors ?? WHOLE_BLOCK
  const fills = values.colors.flatMap(({ name, color }) => {
    if (name === undefined || facts.find(name) !== undefined) return []
    const select = (): Zone[] => selectZones(name, place, withOutside(claims), facts, values.universe).zones
    const zones = valuePlaces.colors ? problems.attempt(select) : problems.tolerate(select)
    if (zones?.length === 0) problems.warn(place, 'empty-color', `${cite(name)} selects no zone to colour.`, CHECK_IT)
    return zones?.length ? { zones, color } : []
  })
  return fills.length > 0 ? fills : undefined
}
