import { closest } from '../problems/suggest.js'

/** The options that a program, a fence's meta and a block may all set. */
export const SHARED_OPTIONS = [
  'title',
  'alt',
  'caption',
  'heading',
  'markdown',
  'proportional',
  'sizes',
  'layout',
  'method',
  'require',
  'tolerance',
  'seed',
  'scale',
  'show',
  'highlight',
  'shade',
  'maxMembers',
  'universe',
  'outside',
  'minSize',
  'labels',
  'look',
  'colors',
  'table',
  'tableMembers',
  'width',
  'narrow',
  'fontSize',
  'rotate',
  'id',
  'lang',
] as const
export const DATA_OPTIONS = ['data', 'dataForm', 'dataColumn', 'dataCount', 'sets'] as const
export const PLUGIN_OPTIONS = ['onError', 'onWarning', 'root', 'strings'] as const

export type OptionName = (typeof SHARED_OPTIONS)[number] | (typeof DATA_OPTIONS)[number]

/**
 * Options that take only a line that would otherwise be an error: `narrow: 1` and `look: "print"` stay sets where they can
 * be. A new option belongs here, so that it changes the meaning of no block.
 */
export const YIELDING: readonly OptionName[] = ['scale', 'look', 'narrow']

/** Options whose names are not reserved: `Markdown: 40` may be a set, and `rotate=left` on the fence another plugin's. */
export const UNRESERVED: readonly OptionName[] = [
  'heading',
  'markdown',
  'shade',
  'maxMembers',
  'tableMembers',
  'fontSize',
  'rotate',
  'dataColumn',
  'dataCount',
  ...YIELDING,
]

/** An option's name as a block spells it. */
export const spelling = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

/** Letter case, hyphens and spaces make no difference to an option's name, nor to a keyword. */
export const keywordKey = (word: string): string => word.toLowerCase().replace(/[-_ ]/g, '')

const BY_KEY = new Map([...SHARED_OPTIONS, ...DATA_OPTIONS].map((name) => [keywordKey(name), name]))

export const optionNamed = (word: string): OptionName | undefined => BY_KEY.get(keywordKey(word))

/** What other tools call our options. */
const SYNONYMS = new Map<string, OptionName>([
  ['colour', 'colors'],
  ['description', 'alt'],
  ['file', 'data'],
  ['fill', 'colors'],
  ['height', 'width'],
  ['language', 'lang'],
  ['legend', 'labels'],
  ['locale', 'lang'],
  ['palette', 'colors'],
  ['src', 'data'],
])

export function optionLike(word: string): OptionName | undefined {
  const key = keywordKey(word)
  return SYNONYMS.get(key) ?? BY_KEY.get(closest(key, BY_KEY.keys()) ?? '')
}

/** As `optionLike`, where the word could as well be a set's name: `Reading` is no slip for `heading`. */
export function reservedOptionLike(word: string): OptionName | undefined {
  const option = optionLike(word)
  return option && !UNRESERVED.includes(option) ? option : undefined
}
