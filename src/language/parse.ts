import type { Drawing } from '../geometry/shape.js'
import type { Problem } from '../problem.js'
import { OUTSIDE, setsOf, type Zone, zoneOf } from '../sets/zone.js'
import { type Block, readBlock } from './block.js'
import { type Chosen, chooseOptions } from './chosen.js'
import { loadData, type ReadData } from './data/load.js'
import { selectZones } from './expression.js'
import { type Claim, Ledger, tooManySets } from './ledger.js'
import { MAX_BLOCK_BYTES, MAX_SETS, MAX_ZONES } from './limits.js'
import { readMeta } from './meta.js'
import type { Convention } from './numeral.js'
import { spelling } from './option-names.js'
import type { Options } from './options.js'
import { WHOLE_BLOCK } from './place.js'
import { Problems, refusal } from './problems.js'
import { recordStatements, recordValue } from './record.js'
import { settingsOf } from './settings.js'
import { findSlips } from './slips.js'
import type { Content, Spec } from './spec.js'
import { applyMinSize, checkParts, reportEmptySets } from './trim.js'
import { resolveZones, tooManyZones } from './zones.js'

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

function contentOf({ size, count, text, members }: Claim, keepMembers: boolean): Content {
  const content: Content = {}
  if ((size ?? count) !== undefined) content.size = size ?? count
  if (text !== undefined) content.text = text
  if (members && keepMembers) content.members = members
  return content
}

function highlightOf(
  { values, places, valuePlaces }: Chosen,
  zones: readonly Zone[],
  ledger: Ledger,
): Spec['highlight'] {
  if (values.highlight === undefined) return undefined
  const place = valuePlaces.highlight ?? WHOLE_BLOCK
  const highlight = selectZones(values.highlight, place, [OUTSIDE, ...zones], ledger, values.universe)
  if (highlight.zones.length === 0) {
    const hint = 'Check the expression against the zones that the block describes.'
    ledger.problems.warn(places.highlight ?? place, 'empty-highlight', '`highlight` selects no zone.', hint)
  }
  return highlight
}

/** Tells whether the block's data file, if it has one, could be read. */
function enterData(chosen: Chosen, { readData }: Context, ledger: Ledger): boolean {
  const { values, places } = chosen
  const { data } = values
  if (data === undefined) {
    for (const name of ['sets', 'dataForm'] as const) {
      const reason = `\`${spelling(name)}\` is about a data file, and the block has none.`
      const hint = 'Add a `data:` line, or remove it. For sets that all overlap, write `venn: A, B, C`.'
      if (places[name] && !places.data) ledger.problems.error(places[name], 'unused-option', reason, hint)
    }
    return !places.data
  }
  const inclusive = ledger.problems.attempt(() => loadData(data, chosen, ledger, readData))
  // The file knows better than a default for every block, and the block knows better than the file.
  if (inclusive && !places.sizes) values.sizes = 'inclusive'
  return inclusive !== undefined
}

function specOf(block: Block, chosen: Chosen, context: Context, problems: Problems): Spec {
  const { values, places } = chosen
  const ledger = new Ledger(problems)
  const convention = conventionOf(block, chosen)
  const complete = enterData(chosen, context, ledger) && block.complete
  const recorded = recordStatements(block.statements, convention, ledger)
  if (values.data !== undefined && recorded.memberList) {
    const hint = 'Move the members into the file.'
    problems.error(recorded.memberList, 'members-with-data', 'A block with `data:` takes no member lists.', hint)
  }
  if (values.outside) recordValue(values.outside, OUTSIDE, places.outside ?? WHOLE_BLOCK, convention, ledger)
  findSlips(block, ledger)

  const found = resolveZones(ledger, recorded, chosen, context.zonesOf)
  if (found.zones.length === 0 && !problems.failed) {
    const reason = ledger.sets.length > 0 ? 'Every set is empty.' : 'The block is empty: it describes no sets.'
    throw refusal(WHOLE_BLOCK, 'empty-block', reason, 'Add a line such as `A & B`, `A = 40` or `Dogs < Mammals`.')
  }
  reportEmptySets(found, ledger)
  const { kept, omitted } = applyMinSize(found, chosen, convention, ledger)
  const drawn = setsOf(kept.reduce((all, { zone }) => all | zone, OUTSIDE))
  if (drawn.length > MAX_SETS) throw tooManySets(ledger.sets[drawn[MAX_SETS]].place, String(drawn.length))
  if (kept.length > MAX_ZONES) throw tooManyZones(String(kept.length))

  const renumber = (zone: Zone): Zone =>
    drawn.length === ledger.sets.length ? zone : zoneOf(setsOf(zone).map((set) => drawn.indexOf(set)))
  const keepMembers = values.data === undefined || values.show?.includes('members') === true
  const zones = kept.map((claim) => ({ zone: renumber(claim.zone), ...contentOf(claim, keepMembers) }))
  checkParts({ setCount: drawn.length, zones: zones.map(({ zone }) => zone) })
  const highlight = complete
    ? problems.attempt(() =>
        highlightOf(
          chosen,
          kept.map(({ zone }) => zone),
          ledger,
        ),
      )
    : undefined
  const settings = settingsOf(chosen, found, ledger, complete)
  return {
    sets: drawn.map((set) => ledger.sets[set].text),
    zones,
    outside: found.outside && contentOf(found.outside, keepMembers),
    shapes: found.drawing,
    highlight: highlight && { ...highlight, zones: highlight.zones.map(renumber) },
    omitted,
    percentages: found.percentages,
    settings: { ...settings, colors: drawn.map((set) => settings.colors[set]) },
    places,
  }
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
