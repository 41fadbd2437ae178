import type { Condition } from '../../sets/conditions.js'
import { choices, cite } from '../problems/cite.js'
import { Problems, refusal } from '../problems/problems.js'
import { WHOLE_BLOCK } from '../problems/source-place.js'
import { closest } from '../problems/suggest.js'
import type { Settings } from '../spec.js'
import { isRecord } from './is-record.js'
import { DATA_OPTIONS, optionLike, PLUGIN_OPTIONS, SHARED_OPTIONS, spelling } from './option-names.js'
import { oneOf, READERS, type Setting, text } from './option-values.js'

/** A list, or the text that an author would write for it, such as `'counts, percent'`. */
type List<Item> = readonly Item[] | Item | (string & {})

/** Defaults for every block. A fence's meta overrides them, and the block's own lines override both. */
export interface Options {
  /** The accessible name. Generated when absent. */
  title?: string
  /** The accessible description. Generated when absent. */
  alt?: string
  /** Inline Markdown: emphasis, code, links. */
  caption?: string
  /** A visible line above the drawing, in inline Markdown. */
  heading?: string
  /** Whether emphasis, code, links and lists are read in names, texts and members. */
  markdown?: boolean
  /** Whether areas follow sizes. By default they do when a block has sizes or a data file. */
  proportional?: boolean
  /** Whether `A = 40` is the part in A alone (`exclusive`, the default) or all of A (`inclusive`). */
  sizes?: 'exclusive' | 'inclusive'
  layout?: Settings['layout']
  /** How `layout: curves` finds its topology. */
  method?: Settings['method']
  /** Well-formedness conditions that the drawing has to meet. */
  require?: List<Condition>
  /** The misplaced area that `layout: auto` accepts to keep circles or ellipses: `0.005` or `'0.5%'`. */
  tolerance?: number | string
  /** Another number gives another arrangement. */
  seed?: number
  /** What areas and bars follow: the sizes, their square roots or their logarithms. */
  scale?: Settings['scale']
  /** What to write in each zone. By default, what was given. */
  show?: List<Settings['show'][number] | 'none'>
  /** A set expression, such as `(A | B) - C`. It may end in a quoted name for what it selects. */
  highlight?: string
  /** A set expression, whose zones are drawn but hatched as empty. */
  shade?: string
  /** How many members a zone lists before "+n more". */
  maxMembers?: number | 'all' | (string & {})
  /** The name of a box round everything. */
  universe?: string
  /** The size, text or members in no set. */
  outside?: number | string | readonly string[]
  /** Leaves out zones below a size, or below a percentage such as `'2%'`. */
  minSize?: number | string
  labels?: Settings['labels']
  /** `print` uses no colour, and `heat` one hue that deepens with a zone's size. */
  look?: Settings['look']
  /** CSS colours, by set name, by set expression or in the order of the sets. Names that a block lacks are passed over. */
  colors?: Readonly<Record<string, string>> | readonly string[] | string
  table?: Settings['table']
  /** Whether the table lists members though the drawing shows only counts. */
  tableMembers?: boolean
  /** The natural width in px. */
  width?: number | string
  /** Whether a figure that would be too small on a phone also carries a drawing for narrow columns. */
  narrow?: boolean
  /** The size of the text in px. */
  fontSize?: number | string
  /** Degrees clockwise. */
  rotate?: number | string
  /** An anchor for links. */
  id?: string
  /** The language of numbers and text, such as `de` or `pt-BR`. */
  lang?: string
  /** Whether a bad block fails the build (`throw`, the default) or shows its message in the page (`inline`). */
  onError?: 'throw' | 'inline'
  /** What a warning does. The default is `log`. */
  onWarning?: 'log' | 'silent' | 'throw'
  /** Data files have to lie under this folder. The default is the working directory. */
  root?: string
  /** Generated phrases, for translation. */
  strings?: object
}

const KNOWN: readonly string[] = [...SHARED_OPTIONS, ...PLUGIN_OPTIONS]

/** Hosts compare these values as they were given. */
const exactly =
  (...words: string[]) =>
  (value: unknown, setting: Setting): void => {
    const word = oneOf(...words)(value, setting)
    if (word !== value)
      throw refusal(setting.place, 'bad-option', `\`${setting.label}\` is misspelt.`, `Write \`${word}\`.`)
  }

const CHECKS: Record<string, (value: unknown, setting: Setting) => unknown> = {
  ...READERS,
  onError: exactly('throw', 'inline'),
  onWarning: exactly('log', 'silent', 'throw'),
  root: text,
  strings(value, { place }) {
    if (!isRecord(value)) throw refusal(place, 'bad-option', '`strings` is not an object.', 'Give phrases by name.')
  },
}

function hintFor(name: string): string {
  if (DATA_OPTIONS.some((option) => option === name)) return `Write \`${spelling(name)}:\` in the block.`
  const like = closest(name, KNOWN) ?? optionLike(name)
  return like && KNOWN.includes(like) ? `Did you mean \`${like}\`?` : `Use ${choices(KNOWN)}.`
}

/** Throws an `EulerError` that lists all that is wrong with a program's options. */
export function checkOptions(options: unknown): void {
  if (options === undefined || options === null) return
  if (!isRecord(options))
    throw refusal(WHOLE_BLOCK, 'bad-option', 'The options are not an object.', "Pass one such as `{ lang: 'en' }`.")
  const problems = new Problems()
  for (const [label, value] of Object.entries(options)) {
    if (value === undefined || value === null) continue
    if (!KNOWN.includes(label))
      problems.error(WHOLE_BLOCK, 'unknown-option', `${cite(label)} is not an option.`, hintFor(label))
    else problems.attempt(() => CHECKS[label](value, { label, place: WHOLE_BLOCK, problems }))
  }
  problems.settle()
}
