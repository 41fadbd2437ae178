import type { Drawing } from '../geometry/shape.js'
import type { Problem } from '../problem.js'
import type { Zone } from '../sets/zone.js'
import { buildSpec } from './build-spec.js'
import { type ReadData, recordData } from './data/load.js'
import { Facts } from './facts/facts.js'
import { recordBlock } from './facts/record-block.js'
import { MAX_BLOCK_BYTES } from './limits.js'
import { lintNames } from './lint/lint-names.js'
import { lintOptions } from './lint/lint-options.js'
import { type Chosen, chooseOptions } from './options/choose-options.js'
import type { Options } from './options/options.js'
import { Problems, refusal } from './problems/problems.js'
import { WHOLE_BLOCK } from './problems/source-place.js'
import type { Spec } from './spec.js'
import { readMeta } from './syntax/meta.js'
import { type Block, readBlock } from './syntax/read-block.js'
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

function checkLength(text: string): void {
  // A UTF-16 unit is one to three bytes of UTF-8.
  if (text.length * 3 <= MAX_BLOCK_BYTES) return
  if (text.length <= MAX_BLOCK_BYTES && new TextEncoder().encode(text).length <= MAX_BLOCK_BYTES) return
  const reason = `The block is larger than the limit of ${MAX_BLOCK_BYTES / 1024} kB.`
  throw refusal(WHOLE_BLOCK, 'block-too-large', reason, 'Move long lists into a file, and name it with `data:`.')
}

function conventionOf({ statements }: Block, { values }: Chosen): Convention {
  const sizes = statements.map((statement) => (statement.kind === 'zone' ? statement.size : undefined))
  return { lang: values.lang, source: 'block', marks: new Set(sizes.map((size) => size?.numeral.mark)) }
}

function specOf(block: Block, chosen: Chosen, context: Context, problems: Problems): Spec {
  const facts = new Facts(problems)
  facts.complete = recordData(chosen, facts, context.readData) && block.complete
  const convention = conventionOf(block, chosen)
  recordBlock(block, chosen, convention, facts)
  lintNames(block, facts)
  lintOptions(block, facts)
  const found = resolveZones(facts, chosen, context.zonesOf)
  if (found.zones.length === 0 && facts.complete && (facts.sets.length === 0 || !problems.failed)) {
    const reason = facts.sets.length > 0 ? 'Every set is empty.' : 'The block is empty: it describes no sets.'
    throw refusal(WHOLE_BLOCK, 'empty-block', reason, 'Add a line such as `A & B`, `A = 40` or `Dogs < Mammals`.')
  }
  reportEmptySets(found, facts)
  return buildSpec(found, applyMinSize(found, chosen, convention, facts), chosen, facts)
}

/** What a block asks for. Throws one `EulerError` with all of its errors. Options that it does not know are passed over. */
export function parseBlock(source: string, options: Options, context: Context): { spec: Spec; warnings: Problem[] } {
  checkLength(source)
  checkLength(context.meta ?? '')
  const problems = new Problems()
  const meta = context.meta ? readMeta(context.meta, problems) : []
  const block = readBlock(source, problems)
  const chosen = chooseOptions(options, [...meta, ...block.options], problems)
  const spec = problems.attempt(() => specOf(block, chosen, context, problems))
  const warnings = problems.settle()
  return { spec: spec!, warnings }
}
