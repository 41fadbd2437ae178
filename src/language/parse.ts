import type { Problem } from '../problem.js'
import type { ReadData } from './data/load.js'
import { MAX_BLOCK_BYTES, MAX_READ_BYTES } from './limits.js'
import { type Chosen, chooseOptions } from './options/choose-options.js'
import type { Options } from './options/options.js'
import { FigureSets, shareColors, shareLeastSize } from './panels/harmonise.js'
import { NAMING, type Plan, planPanels } from './panels/plan-panels.js'
import { cite } from './problems/cite.js'
import { inPanel, Problems, refusal } from './problems/problems.js'
import { type Place, WHOLE_BLOCK } from './problems/source-place.js'
import type { Settings, Spec } from './spec.js'
import { type Context, specOf } from './spec-of.js'
import { readMeta } from './syntax/meta.js'
import { readBlock } from './syntax/read-block.js'
import { namesIn } from './syntax/statement.js'
import { nameKey } from './text/normalize.js'

export type { Context }

export interface Panel {
  spec: Spec
  /** Where its lines start, for the problems that have no line of their own. */
  place: Place
}

/** What a figure of several panels says of itself. */
export type Naming = Pick<Settings, (typeof NAMING)[number] | 'lang'>

export interface Parsed {
  /** That of the first panel, which most blocks have alone. */
  spec: Spec
  panels: Panel[]
  naming: Naming
  warnings: Problem[]
}

function checkLength(text: string): void {
  // A UTF-16 unit is one to three bytes of UTF-8.
  if (text.length * 3 <= MAX_BLOCK_BYTES) return
  if (text.length <= MAX_BLOCK_BYTES && new TextEncoder().encode(text).length <= MAX_BLOCK_BYTES) return
  const reason = `The block is larger than the limit of ${MAX_BLOCK_BYTES / 1024} kB.`
  throw refusal(WHOLE_BLOCK, 'block-too-large', reason, 'Move long lists into a file, and name it with `data:`.')
}

/** Reads files until they come to more than a block may read in all. */
function rationed(readData: ReadData): ReadData {
  let bytesRead = 0
  const read = (path: string): Uint8Array => {
    if (bytesRead >= MAX_READ_BYTES) {
      const reason = `The block reads more than ${MAX_READ_BYTES / 2 ** 20} MB of files, over all its lines and panels.`
      throw Object.assign(new Error(reason), { hint: 'Split the figure, or use smaller files.' })
    }
    const bytes = readData(path)
    bytesRead += bytes.length
    return bytes
  }
  return Object.assign(read, { onAccount: readData.onAccount })
}

const setsNamedIn = ({ block }: Plan): Set<string> =>
  new Set(block.statements.flatMap(namesIn).map(({ text }) => nameKey(text)))

/** One `colors` line may serve all the panels, so the sets that only others have are no mistake in it. */
function passOverOthersColors({ values }: Chosen, own: Set<string>, all: readonly Set<string>[]): void {
  const isOfOthers = (key: string): boolean => !own.has(key) && all.some((names) => names.has(key))
  if (!values.data) values.colors &&= values.colors.filter(({ name = '' }) => !isOfOthers(nameKey(name)))
}

function specsOf(plans: readonly Plan[], options: Options, context: Context, problems: Problems): Panel[] {
  const isAlone = plans.length === 1
  const defaults = isAlone ? options : { ...options, ...Object.fromEntries(NAMING.map((name) => [name, undefined])) }
  const names = isAlone ? [] : plans.map(setsNamedIn)
  const figure = new FigureSets()
  const panels: Panel[] = []
  for (const [i, { block, lines, inherits }] of plans.entries()) {
    const chosen = chooseOptions(defaults, lines, problems)
    if (inherits && panels.length < i) continue
    if (!isAlone) passOverOthersColors(chosen, names[i], names)
    const place = isAlone ? WHOLE_BLOCK : block.place!
    const spec = problems.attempt(() => inPanel(place, () => specOf(block, chosen, context, figure, problems)))
    if (!spec) continue
    figure.checkLimits(spec)
    panels.push({ spec, place })
  }
  if (isAlone) return panels
  const specs = panels.map(({ spec }) => spec)
  shareColors(specs, figure)
  shareLeastSize(specs)
  return panels
}

function checkIds(whole: string | undefined, panels: readonly Panel[], problems: Problems): void {
  const taken = new Set([whole])
  for (const { spec, place } of panels) {
    const { id } = spec.settings
    if (id && taken.has(id))
      problems.error(
        spec.places.id ?? place,
        'bad-option',
        `The figure already has the id ${cite(id)}.`,
        'Give another.',
      )
    taken.add(id)
  }
}

/** What a block asks for. Throws one `EulerError` with all of its errors. Options that it does not know are passed over. */
export function parseBlock(source: string, options: Options, context: Context): Parsed {
  checkLength(source)
  checkLength(context.meta ?? '')
  const problems = new Problems()
  const meta = context.meta ? readMeta(context.meta, problems) : []
  const { plans, whole } = planPanels(readBlock(source, problems).panels, meta)
  const reading = { ...context, readData: context.readData && rationed(context.readData) }
  const panels = problems.attempt(() => specsOf(plans, options, reading, problems))
  const { caption, heading, title, alt, id, lang } =
    plans.length > 1 ? chooseOptions(options, whole, problems).values : {}
  if (plans.length > 1) checkIds(id, panels ?? [], problems)
  const warnings = problems.settle()
  return { spec: panels![0].spec, panels: panels!, naming: { caption, heading, title, alt, id, lang }, warnings }
}
