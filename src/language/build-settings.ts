import type { Facts } from './facts/facts.js'
import type { Chosen } from './options/choose-options.js'
import type { Problems } from './problems/problems.js'
import { hasSizedBars } from './scaled-size.js'
import type { Settings, Spec } from './spec.js'
import type { Zones } from './zones/resolve-zones.js'

// A program's options are defaults for every block, so they pass in silence where they do not apply.

/** Half a per cent of misplaced area, which the eye does not notice. */
const DEFAULT_TOLERANCE = 0.005

/** In the order of `Facts.sets`. */
function colorsOf({ values }: Chosen, facts: Facts): (string | undefined)[] {
  const colors: (string | undefined)[] = facts.sets.map(() => undefined)
  for (const [position, { name, color }] of (values.colors ?? []).entries()) {
    const set = name === undefined ? position : facts.find(name)
    if (set !== undefined) colors[set] = color
  }
  return colors
}

function showOf(
  { values, places, fromFiles }: Chosen,
  { sized, counted, outside }: Zones,
  facts: Facts,
): Settings['show'] {
  const hasNumbers = sized || counted || outside?.size !== undefined
  const hasMembers = counted || outside?.members !== undefined
  if (!values.show) {
    const totals = values.sizes === 'inclusive' && sized ? (['totals'] as const) : []
    if (fromFiles) return ['counts', ...totals]
    const counts = sized || (!counted && outside?.size !== undefined)
    return [...(counts ? (['counts'] as const) : []), ...(hasMembers ? (['members'] as const) : []), ...totals]
  }
  return values.show.filter((what) => {
    const available = what === 'members' ? hasMembers : what === 'counts' ? hasNumbers : sized || counted
    if (!available && places.show && !facts.problems.failed) {
      const hint = `Give the sets ${what === 'members' ? 'members' : 'sizes'}, or take \`${what}\` out of \`show\`.`
      facts.problems.warn(places.show, 'unused-option', `There is nothing to show as \`${what}\`.`, hint)
    }
    return available
  })
}

function lookOf({ values, places }: Chosen, { sized, counted }: Zones, { problems }: Facts): Settings['look'] {
  if (values.look !== 'heat' || sized || counted) return values.look ?? 'color'
  if (places.look && !problems.failed) {
    const hint = 'Give each zone a size or each set members, or remove the option.'
    problems.warn(places.look, 'unused-option', 'There are no sizes for `look: heat` to follow.', hint)
  }
  return 'color'
}

function checkUse(
  { values, places }: Chosen,
  { drawing, proportional }: Zones,
  { problems }: Facts,
  drawsCurves: boolean,
): void {
  if (values.proportional && !proportional && places.proportional && !problems.failed) {
    const [reason, hint] = drawing
      ? ['Placed shapes cannot be made proportional.', 'Remove the option, or the shapes.']
      : ['There are no sizes for areas to follow.', 'Give each zone a size or each set members, or remove the option.']
    problems.error(places.proportional, 'missing-size', reason, hint)
  }
  if (drawing && places.layout && values.layout !== 'auto' && drawsCurves)
    problems.warn(places.layout, 'unused-option', '`layout` does nothing to placed shapes.', 'Remove it.')
}

/** The scale that was asked for, if any area, bar or colour follows the sizes. */
export function scaleFor(spec: Spec, drawsCurves: boolean, problems: Problems): Settings['scale'] {
  const { scale, proportional, look } = spec.settings
  const hasSizes = spec.zones.some(({ size }) => size)
  if (drawsCurves ? proportional || (hasSizes && look === 'heat') : hasSizedBars(spec)) return scale
  if (spec.places.scale && !problems.failed) {
    const reason = `\`scale\` does nothing ${hasSizes ? 'where no area or bar follows the sizes' : 'without sizes'}.`
    const hint = hasSizes && !spec.shapes ? 'Remove it, or set `proportional: true`.' : 'Remove it.'
    problems.warn(spec.places.scale, 'unused-option', reason, hint)
  }
  return 'linear'
}

export function buildSettings(chosen: Chosen, zones: Zones, facts: Facts, drawsCurves: boolean): Settings {
  const { values } = chosen
  checkUse(chosen, zones, facts, drawsCurves)
  return {
    title: values.title,
    alt: values.alt,
    caption: values.caption,
    heading: values.heading,
    markdown: values.markdown ?? false,
    proportional: zones.proportional,
    layout: values.layout ?? 'auto',
    method: values.method ?? 'auto',
    require: values.require ?? [],
    tolerance: values.tolerance ?? DEFAULT_TOLERANCE,
    seed: values.seed ?? 0,
    scale: values.scale ?? 'linear',
    show: showOf(chosen, zones, facts),
    universe: values.universe,
    labels: values.labels ?? 'auto',
    look: lookOf(chosen, zones, facts),
    rotate: values.rotate ?? 0,
    fontSize: values.fontSize,
    maxMembers: values.maxMembers,
    colors: colorsOf(chosen, facts),
    table: values.table ?? 'hidden',
    tableMembers: values.tableMembers ?? false,
    width: values.width,
    narrow: values.narrow ?? true,
    id: values.id,
    lang: values.lang,
  }
}
