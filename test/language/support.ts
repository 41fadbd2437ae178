import { parseBlock } from '../../src/language/parse.js'
import { EulerError } from '../../src/problem.js'
import { readBack } from '../../src/regions/read-back.js'
import { setsOf } from '../../src/sets/zone.js'

const zonesOf = (drawing) => [...readBack(drawing).zones.keys()]

/** A block's spec and warnings, with its zones also by their sets' names in alphabetical order, such as `A&B`. */
export function read(source: string, options = {}, context = {}) {
  const { spec, warnings } = parseBlock(source, options, { zonesOf, ...context })
  const nameOf = (zone) =>
    setsOf(zone)
      .map((set) => spec.sets[set])
      .sort()
      .join('&')
  const by = (field) =>
    Object.fromEntries(spec.zones.filter((zone) => field in zone).map((zone) => [nameOf(zone.zone), zone[field]]))
  return {
    ...spec,
    warnings,
    names: spec.zones.map(({ zone }) => nameOf(zone)).sort(),
    sizes: by('size'),
    texts: by('text'),
    members: by('members'),
    highlighted: spec.highlight?.zones.map(nameOf).sort(),
  }
}

/** As `read`, for a block that has to give no warning. */
export function clean(source: string, options = {}, context = {}) {
  const result = read(source, options, context)
  if (result.warnings.length > 0) throw new Error(`Unexpected warning: ${result.warnings[0].reason}`)
  return result
}

/** The problems of a block that has to be refused. */
export function errors(source: string, options = {}, context = {}) {
  try {
    read(source, options, context)
  } catch (error) {
    if (error instanceof EulerError) return error.problems
    throw error
  }
  throw new Error('The block was accepted')
}

/** One line a problem, to match against. */
export const said = (problems) =>
  problems.map(({ ruleId, line, column, reason, hint }) => `${line}:${column} ${ruleId} ${reason} ${hint}`).join('\n')

/** A context in which every `data:` path gives this content. */
export const file = (content: string | Uint8Array) => ({
  readData: () => (typeof content === 'string' ? new TextEncoder().encode(content) : content),
})

export const range = (count: number, make) => Array.from({ length: count }, (_, i) => make(i))
