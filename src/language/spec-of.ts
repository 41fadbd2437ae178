import type { Drawing } from '../geometry/shape.js'
import { type Zone, zoneOf } from '../sets/zone.js'
import { buildSpec } from './build-spec.js'
import { type ReadData, recordData } from './data/load.js'
import { Facts } from './facts/facts.js'
import { recordBlock } from './facts/record-block.js'
import { lintMarkup } from './lint/lint-markup.js'
import { lintNames } from './lint/lint-names.js'
import { lintOptions } from './lint/lint-options.js'
import { lintZones } from './lint/lint-zones.js'
import type { Chosen } from './options/choose-options.js'
import type { FigureSets } from './panels/harmonise.js'
import { type Problems, refusal } from './problems/problems.js'
import { type Place, WHOLE_BLOCK } from './problems/source-place.js'
import type { Spec } from './spec.js'
import type { Block } from './syntax/read-block.js'
import type { Value } from './syntax/value.js'
import { commonUnit } from './text/amount.js'
import type { Convention } from './text/numeral.js'
import { applyMinSize } from './zones/min-size.js'
import { reportEmptySets, resolveZones } from './zones/resolve-zones.js'

export interface Context {
  /** What follows the language on the fence's first line. */
  meta?: string
  /** Reads a `data:` file. What it throws is reported at that line, with the error's `hint` as the mend. */
  readData?: ReadData
  /** The zones that placed shapes form. */
  zonesOf: (drawing: Drawing) => Zone[]
}

/** What the block's zone lines and its `outside` give. */
function contentsOf({ statements }: Block, { values, places }: Chosen): (Value & { place: Place })[] {
  const zones = statements.filter((statement) => statement.kind === 'zone')
  const outside = values.outside ? [{ ...values.outside, place: places.outside ?? WHOLE_BLOCK }] : []
  return [...zones.map((zone) => ({ ...zone, place: zone.names[0].place })), ...outside]
}

/** The sets that are given as `{}`. */
const listedEmptyIn = ({ statements }: Block, facts: Facts): Zone =>
  zoneOf(
    statements.flatMap((statement) =>
      statement.kind === 'zone' && statement.names.length === 1 && statement.members?.length === 0
        ? facts.find(statement.names[0].text)!
        : [],
    ),
  )

/** What one panel, or a block without panels, asks for. */
export function specOf(block: Block, chosen: Chosen, context: Context, figure: FigureSets, problems: Problems): Spec {
  const facts = new Facts(problems)
  facts.complete = recordData(chosen, facts, context.readData) && block.complete
  const contents = contentsOf(block, chosen)
  chosen.fromFiles = chosen.values.data !== undefined || contents.some(({ file }) => file)
  const sizes = contents.flatMap(({ size }) => size ?? [])
  const marks = new Set(sizes.map(({ numeral }) => numeral.mark))
  const convention: Convention = { lang: chosen.values.lang, source: 'block', marks }
  const separations = recordBlock(block, chosen, { convention, readData: context.readData }, facts)
  const unit = commonUnit(sizes, problems) ?? facts.unit
  lintMarkup(contents, chosen, facts)
  const { isMermaid = false } = block
  if (isMermaid) chosen.values.sizes = 'inclusive'
  else {
    lintNames(block, facts)
    lintOptions(block, facts)
  }
  const listedEmpty = listedEmptyIn(block, facts)
  const found = resolveZones(facts, chosen, {
    separations,
    listedEmpty,
    isLenient: isMermaid,
    zonesOf: context.zonesOf,
  })
  lintZones(found, listedEmpty, facts)
  if (found.zones.length === 0 && facts.complete && (facts.sets.length === 0 || !problems.failed)) {
    const reason = facts.sets.length > 0 ? 'Every set is empty.' : 'The block is empty: it describes no sets.'
    throw refusal(
      WHOLE_BLOCK,
      'empty-block',
      reason,
      `Add a line such as ${isMermaid ? '`set A`' : '`A & B`, `A = 40` or `Dogs < Mammals`'}.`,
    )
  }
  reportEmptySets(found, facts)
  return { unit, ...buildSpec(found, applyMinSize(found, chosen, convention, facts), chosen, facts, figure) }
}
