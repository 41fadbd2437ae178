import { MAX_PANELS } from '../limits.js'
import { DATA_OPTIONS, type OptionName } from '../options/option-names.js'
import { refusal } from '../problems/problems.js'
import { WHOLE_BLOCK } from '../problems/source-place.js'
import type { Block, OptionLine } from '../syntax/read-block.js'

/** The options that name and describe a figure. Given outside the panels, they are those of the whole. */
export const NAMING = ['caption', 'heading', 'title', 'alt', 'id'] as const
const NOT_CARRIED: readonly OptionName[] = [...NAMING, 'highlight', 'shade']

/** A panel with all that it takes from the fence and from the panels before. */
export interface Plan {
  block: Block
  /** The later wins. */
  lines: OptionLine[]
  /** Whether its sets are those of the panel before. */
  inherits: boolean
}

const isAmong =
  (names: readonly OptionName[]) =>
  ({ name }: OptionLine): boolean =>
    names.includes(name)
const without = (lines: readonly OptionLine[], names: readonly OptionName[]): OptionLine[] =>
  lines.filter((line) => !isAmong(names)(line))
const hasData = (lines: readonly OptionLine[]): boolean => lines.some(isAmong(['data']))
const carried = (lines: readonly OptionLine[]): OptionLine[] => lines.map((line) => ({ ...line, isCarried: true }))

/** Whether a panel fills its zones itself, and so has no use for an earlier one's data file. */
const hasOwnContents = ({ statements, isMermaid }: Block): boolean =>
  isMermaid ||
  statements.some((line) => line.kind === 'zone' && (line.size?.numeral.value || line.members || line.file))

/** The panels to draw, and the options of the whole figure: the fence's, and any that stand alone before the first `---`. */
export function planPanels(
  written: readonly Block[],
  meta: readonly OptionLine[],
): { plans: Plan[]; whole: OptionLine[] } {
  const [first, ...rest] = written
  const isPreamble = rest.length > 0 && first.statements.length === 0 && !hasData([...meta, ...first.options])
  const blocks = isPreamble && first.complete ? rest : written
  const whole = blocks === rest ? [...meta, ...first.options] : [...meta]
  if (blocks.length > MAX_PANELS) {
    const reason = `There are ${blocks.length} panels, and the limit is ${MAX_PANELS}.`
    throw refusal(blocks[MAX_PANELS].place ?? WHOLE_BLOCK, 'too-many-panels', reason, 'Split the figure.')
  }
  if (blocks.length === 1)
    return { plans: [{ block: blocks[0], lines: [...whole, ...blocks[0].options], inherits: false }], whole }

  const plans: Plan[] = []
  let earlier = without(whole, NAMING)
  for (const own of blocks) {
    const before = plans.at(-1)?.block
    const inherits = before !== undefined && own.statements.length === 0 && !hasData(own.options) && !own.isMermaid
    const block = inherits
      ? { ...before, place: own.place, options: own.options, complete: own.complete && before.complete }
      : own
    if (before && hasOwnContents(own) && !hasData(own.options)) earlier = without(earlier, DATA_OPTIONS)
    plans.push({ block, lines: [...carried(earlier), ...own.options], inherits })
    const latest = new Map([...earlier, ...without(own.options, NOT_CARRIED)].map((line) => [line.name, line]))
    earlier = [...latest.values()]
  }
  return { plans, whole }
}
