import type { Problems } from '../problems/problems.js'
import { type Place, WHOLE_BLOCK } from '../problems/source-place.js'
import type { OptionLine } from '../syntax/read-block.js'
import { unquote } from '../text/quotes.js'
import { type OptionName, SHARED_OPTIONS, spelling, UNRESERVED } from './option-names.js'
import { READERS } from './option-values.js'
import type { Options } from './options.js'

/** The options that apply to a block. */
export interface Chosen {
  values: { [Name in OptionName]?: ReturnType<(typeof READERS)[Name]> }
  /** Where the block or its meta set each. An option with no place is a program's default for every block. */
  places: { [Name in OptionName]?: Place }
  /** Where each value starts. */
  valuePlaces: { [Name in OptionName]?: Place }
  /** Whether sets come from files, which may list far more members than a page should carry unasked. */
  fromFiles: boolean
}

/** Options that pass in silence when they carry on to a panel that has no use for them. */
const WHERE_THEY_APPLY: readonly OptionName[] = ['proportional', 'show', 'minSize', 'colors', 'layout', 'scale']

const isShared = (name: string): name is (typeof SHARED_OPTIONS)[number] => SHARED_OPTIONS.some((each) => each === name)

function withoutQuotes(name: OptionName, value: string): string {
  // Their readers give quotes a meaning of their own.
  if (['highlight', 'shade', 'outside', 'colors', 'sets'].includes(name)) return value
  const inner = unquote(value)
  // The backslashes of a path are no escapes.
  return name === 'data' && inner !== value ? value.slice(1, -1) : inner
}

/** Whether an option may be another plugin's key on the fence, so that a bad value is no reason to fail. */
export const mayBeForeign = (name: OptionName, place?: Place): boolean => place?.line === 0 && UNRESERVED.includes(name)

/** Lays the meta's options over the program's, and the block's over both. */
export function chooseOptions(options: Options, lines: readonly OptionLine[], problems: Problems): Chosen {
  const chosen: Chosen = { values: {}, places: {}, valuePlaces: {}, fromFiles: false }
  const set = (name: OptionName, value: unknown, label: string, place: Place): void => {
    const read = problems.attempt(() => READERS[name](value, { label, place, problems }))
    Object.assign(chosen.values, { [name]: read === '' ? undefined : read })
  }
  for (const name in options)
    if (isShared(name) && options[name] !== undefined && options[name] !== null)
      set(name, options[name], name, WHOLE_BLOCK)
  const own = new Map<OptionName, Place>()
  for (const { name, value, typed, place, valuePlace, isCarried } of lines) {
    const label = spelling(name)
    const read = (): unknown => READERS[name](value, { label, place: valuePlace, problems })
    if (mayBeForeign(name, place) && problems.tolerate(read) === undefined) continue
    const earlier = own.get(name)
    if (!isCarried) own.set(name, place)
    if (earlier && !isCarried && earlier.line > 0 === place.line > 0)
      problems.warn(place, 'repeated-option', `\`${label}\` is set twice, and this one wins.`, 'Remove one of them.')
    const isDefault = isCarried && WHERE_THEY_APPLY.includes(name)
    chosen.places[name] = isDefault ? undefined : place
    chosen.valuePlaces[name] = isDefault ? undefined : valuePlace
    if (typed !== undefined || place.line === 0) set(name, typed ?? value, label, valuePlace)
    else if (value) set(name, withoutQuotes(name, value), label, valuePlace)
    else problems.error(place, 'bad-option', `\`${label}\` has no value.`, 'Give one on the same line, or remove it.')
  }
  return chosen
}
