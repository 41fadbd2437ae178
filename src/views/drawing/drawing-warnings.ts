import { WHOLE_BLOCK } from '../../language/problems/source-place.js'
import type { Spec } from '../../language/spec.js'
import { isDistorted } from '../../layout/verdict.js'
import type { Problem } from '../../problem.js'
import type { Report } from '../../report.js'
import { zonesBeyond } from '../../sets/parts.js'
import { descriptionOf } from '../../sets/zone.js'

/** The most zones in one part that a reader can still tell apart. */
const READABLE_ZONES = 30
/** The most zones that a message names. */
const NAMED = 6

const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`

function list(zones: readonly (readonly string[])[]): string {
  const named = zones.slice(0, NAMED).map((sets) => sets.join(' & '))
  return named.join(', ') + (zones.length > NAMED ? ` and ${zones.length - NAMED} more` : '')
}

function inexactFit({ settings, places }: Spec, { lost, hatched, misplaced, zones }: Report): Problem {
  const distorted = zones.filter(({ wanted, drawn }) => isDistorted(wanted!, drawn))
  const faults = [
    `misplaces ${percent(misplaced)} of the area`,
    lost.length ? `loses ${list(lost)}` : '',
    hatched.length ? `adds ${list(hatched)}, hatched` : '',
    distorted.length ? `is off by more than a tenth for ${list(distorted.map(({ sets }) => sets))}` : '',
  ]
  return {
    ruleId: 'inexact-fit',
    reason: `No exact ${settings.layout} were found for these sizes. The best fit ${faults.filter(Boolean).join('; it ')}.`,
    hint: 'Use `layout: auto` for the right zones and areas.',
    ...(places.layout ?? WHOLE_BLOCK),
  }
}

const unmetConditions = ({ places, shapes }: Spec, { require: { unmet } }: Report): Problem => {
  const conditions = unmet.map((condition) => `\`${condition}\``).join(' and ')
  return {
    ruleId: 'require-unmet',
    reason: shapes
      ? `The placed shapes do not meet ${conditions}.`
      : `No drawing was found that meets ${conditions} with all else that is asked. The figure is true, but breaks it.`,
    hint: shapes ? 'Move the shapes, or require less.' : 'Require less, or try another `seed` or `layout`.',
    ...(places.require ?? WHOLE_BLOCK),
  }
}

const tooDense = ({ zones }: Spec, count: number): Problem => ({
  ruleId: 'too-dense',
  reason: `One part of this diagram has ${count} zones, and more than about ${READABLE_ZONES} are hard to read.`,
  hint: zones.some(({ size }) => size !== undefined)
    ? 'Use `layout: upset`, a chart with a row for each zone. Or leave out the smallest zones with `min-size: 1%`, pick fewer sets (`sets:` does so for a data file), or give up true areas with `proportional: false`.'
    : 'Use `layout: upset`, a chart with a row for each zone. Or draw fewer sets, or give sizes and leave out the smallest zones with `min-size`.',
  ...WHOLE_BLOCK,
})

const hiddenText = (count: number): Problem => ({
  ruleId: 'unlabelled-zones',
  reason: `${count} of the zones ${count > 1 ? 'are' : 'is'} too small to label, and \`table: none\` leaves no other way to read them.`,
  hint: 'Keep the table, use `layout: upset`, give a larger `width`, or leave small zones out with `min-size`.',
  ...WHOLE_BLOCK,
})

/** What an author should know about a figure that was drawn. */
export function warningsOn(spec: Spec, report: Report, inexact: boolean, unlabelled: number): Problem[] {
  const problems: Problem[] = []
  if (inexact) problems.push(inexactFit(spec, report))
  if (report.require.unmet.length) problems.push(unmetConditions(spec, report))
  // All 31 zones of five sets make a figure that readers know.
  const isKnown = spec.shapes || (spec.sets.length === 5 && !report.proportional)
  const count = !isKnown && zonesBeyond(descriptionOf(spec), READABLE_ZONES)
  if (count) problems.push(tooDense(spec, count))
  if (unlabelled && spec.settings.table === 'none') problems.push(hiddenText(unlabelled))
  return problems
}

/** The error for when every drawing read back wrong. */
export const notDrawn = ({ settings }: Spec): Problem => ({
  ruleId: 'not-drawn',
  reason: 'No drawing was found that shows these zones truthfully.',
  hint:
    settings.layout === 'auto'
      ? 'Try another `seed` or `layout: upset`, or leave out the smallest zones with `min-size`.'
      : 'Use `layout: auto`, or try another `seed`.',
  ...WHOLE_BLOCK,
})
