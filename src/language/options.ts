import type { Condition } from '../sets/conditions.js'
import type { Settings } from './spec.js'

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
  /** What to write in each zone. By default, what was given. */
  show?: List<Settings['show'][number] | 'none'>
  /** A set expression, such as `(A | B) - C`. */
  highlight?: string
  /** The name of a box round everything. */
  universe?: string
  /** The size, text or members in no set. */
  outside?: number | string | readonly string[]
  /** Leaves out zones below a size, or below a percentage such as `'2%'`. */
  minSize?: number | string
  labels?: Settings['labels']
  /** CSS colours, by set name or in the order of the sets. Names that a block lacks are passed over. */
  colors?: Readonly<Record<string, string>> | readonly string[] | string
  table?: Settings['table']
  /** The natural width in px. */
  width?: number | string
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
