import { cite } from '../problems/cite.js'
import { refusal } from '../problems/problems.js'
import { fold } from '../text/normalize.js'
import type { Name, Scanner } from '../text/scanner.js'
import { COMMENT_IN_NAME } from './value.js'

export const QUOTE_IT = 'Put a name that holds signs in double quotes.'

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

/** What in a bare name shows that it was not meant as one. */
function doubtAbout(name: string): [reason: string, hint: string] | undefined {
  if (/^[\w .]*$/.test(name)) return undefined
  const text = fold(name)
  if (/["“”„]/.test(text)) return ['holds a quote', 'Put `=` before a zone’s text, or write a name as `"12\\" disc"`.']
  if (COMMENT_IN_NAME.test(text)) return ['may end in a comment', 'Give a comment its own line, or quote the name.']
  if (/[|∪]/.test(text))
    return ['holds a sign of union', `Name a union as in \`C = A | B\`, or use \`highlight:\`. ${QUOTE_IT}`]
  if (/[∖⊄⊈≠∈∉→]/.test(text))
    return ['holds a sign that statements do not take', `List each zone with \`&\`, or use \`highlight:\`. ${QUOTE_IT}`]
  if (count(text, /[([]/g) !== count(text, /[)\]]/g))
    return ['has an unmatched bracket', `Zones take no brackets, and members take braces. ${QUOTE_IT}`]
  return undefined
}

export function readName(scanner: Scanner, bare: RegExp): Name {
  const name = scanner.name(bare)
  if (!name.text) {
    const rest = scanner.restOfLine().trim()
    const reason = `A set’s name is missing ${rest ? `before ${cite(rest)}` : 'at the end of the line'}.`
    throw refusal(name.place, 'missing-name', reason, `Add the name. ${QUOTE_IT}`)
  }
  const doubt = !name.quoted && doubtAbout(name.text)
  if (doubt) throw refusal(name.place, 'bad-name', `The name ${cite(name.text)} ${doubt[0]}.`, doubt[1])
  return name
}

/** Names that are joined by `&`, or by commas. */
export function readNames(scanner: Scanner, bare: RegExp): { names: Name[]; separator?: string } {
  const names = [readName(scanner, bare)]
  const separator = scanner.peek()
  if (separator !== '&' && separator !== ',') return { names }
  while (!scanner.sees(/, *\n/y) && scanner.skip(separator)) {
    const tight = separator === '&' && scanner.isTight()
    const { text, place, quoted } = readName(scanner, bare)
    names.push({ text, place, quoted, tight })
  }
  return { names, separator: names.length > 1 ? separator : undefined }
}
