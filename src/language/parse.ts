import type { Drawing } from '../geometry/shape.js'
import type { Problem } from '../problem.js'
import type { Zone } from '../sets/zone.js'
import { assemble } from './assemble.js'
import { type Block, readBlock } from './block.js'
import { type Chosen, chooseOptions } from './chosen.js'
import { enterData, type ReadData } from './data/load.js'
import { Ledger } from './ledger.js'
import { MAX_BLOCK_BYTES } from './limits.js'
import { readMeta } from './meta.js'
import { applyMinSize } from './min-size.js'
import type { Convention } from './numeral.js'
import type { Options } from './options.js'
import { WHOLE_BLOCK } from './place.js'
import { Problems, refusal } from './problems.js'
import { recordBlock, type Said } from './record.js'
import { findSlips } from './slips.js'
import type { Spec } from './spec.js'
import { reportEmptySets, resolveZones } from './zones.js'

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
  const ledger = new Ledger(problems)
  const complete = enterData(chosen, ledger, context.readData) && block.complete
  const said: Said = { ledger, relations: [], shapes: new Map(), complete }
  const convention = conventionOf(block, chosen)
  recordBlock(block, chosen, convention, said)
  findSlips(block, ledger)
  const found = resolveZones(said, chosen, context.zonesOf)
  if (found.zones.length === 0 && complete && (ledger.sets.length === 0 || !problems.failed)) {
    const reason = ledger.sets.length > 0 ? 'Every set is empty.' : 'The block is empty: it describes no sets.'
    throw refusal(WHOLE_BLOCK, 'empty-block', reason, 'Add a line such as `A & B`, `A = 40` or `Dogs < Mammals`.')
  }
  reportEmptySets(found, ledger)
  return assemble(found, applyMinSize(found, chosen, convention, ledger), chosen, said)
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
