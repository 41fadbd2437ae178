import { closest } from '../problems/suggest.js'

/** The options that a program, a fence's meta and a block may all set. */
export const SHARED_OPTIONS = [
  'title',
  'alt',
  'caption',
  'proportional',
  'sizes',
  'layout',
  'method',
  'require',
  'tolerance',
  'seed',
  'show',
  'highlight',
  'universe',
  'outside',
  'minSize',
  'labels',
  'colors',
  'table',
  'tableMembers',
  'width',
  'id',
  'lang',
] as const
export const DATA_OPTIONS = ['data', 'dataForm', 'sets'] as const
export const PLUGIN_OPTIONS = ['onError', 'onWarning', 'root', 'strings'] as const

export type OptionName = (typeof SHARED_OPTIONS)[number] | (typeof DATA_OPTIONS)[number]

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
