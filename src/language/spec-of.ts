import type { Drawing } from '../geometry/shape.js'
import { bit, OUTSIDE, type Zone } from '../sets/zone.js'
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
import { WHOLE_BLOCK } from './problems/source-place.js'
import type { Settings, Spec } from './spec.js'
import type { Block } from './syntax/read-block.js'
import type { ZoneStatement } from './syntax/statement.js'
import type { Size } from './syntax/value.js'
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
  /** Whether a value of `layout` draws sets as curves. Without this, all are taken to. */
  drawsCurves?: (layout: Settings['layout']) => boolean
}

/** The sizes that the block's zone lines and its `outside` give. */
function sizesIn(lines: readonly ZoneStatement[], { values }: Chosen): Size[] {
  const sizes: Size[] = []
  for (const { size } of lines) if (size) sizes.push(size)
  if (values.outside?.size) sizes.push(values.outside.size)
  return sizes
}

/** The sets that are given as `{}`. */
function listedEmptyIn(lines: readonly ZoneStatement[], facts: Facts): Zone {
  let sets = OUTSIDE
  for (const { names, members } of lines)
    if (names.length === 1 && members?.length === 0) sets |= bit(facts.find(names[0].text)!)
  return sets
}

/** What one panel, or a block without panels, asks for. */
export function specOf(block: Block, chosen: Chosen, context: Context, figure: FigureSets, problems: Problems): Spec {
  const facts = new Facts(problems)
  facts.complete = recordData(chosen, facts, context.readData) && block.complete
  const lines = block.statements.filter((statement) => statement.kind === 'zone')
  chosen.fromFiles =
    chosen.values.data !== undefined || chosen.values.outside?.file !== undefined || lines.some(({ file }) => file)
  const sizes = sizesIn(lines, chosen)
  const marks = new Set(sizes.map(({ numeral }) => numeral.mark))
  const convention: Convention = { lang: chosen.values.lang, source: 'block', marks }
  const separations = recordBlock(block, chosen, { convention, readData: context.readData }, facts)
  const unit = commonUnit(sizes, problems) ?? facts.unit
  lintMarkup(lines, chosen, facts)
  const { isMermaid = false } = block
  if (isMermaid) chosen.values.sizes = 'inclusive'
  else {
    lintNames(block, facts)
    lintOptions(block, facts)
  }
  const listedEmpty = listedEmptyIn(lines, facts)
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
  const drawsCurves = context.drawsCurves?.(chosen.values.layout ?? 'auto') ?? true
  return buildSpec(found, applyMinSize(found, chosen, convention, facts), unit, chosen, facts, figure, drawsCurves)
}
