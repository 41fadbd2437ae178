import type { Zone } from '../../sets/zone.js'
import { decodeText } from '../data/decode.js'
import type { ReadData } from '../data/load.js'
import { readBytes } from '../data/load.js'
import { MAX_DATA_BYTES } from '../limits.js'
import { cite } from '../problems/cite.js'
import { refusal } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import { tidyName } from '../text/normalize.js'
import type { Name } from '../text/scanner.js'
import type { Facts } from './facts.js'

/** A figure can show a file's lines, which must not be a way to print any other file of a project. */
const EXTENSION = /\.(?:txt|csv|tsv|tab|list|lst|grp)$/i
const HEADING =
  /^(?:x|\w*[_ .]ids?|(?:gene|item|member|user)?[_ .]?(?:id|name|symbol)s?|(?:gene|item|member|email)s?)$/i
const PLACEHOLDER = /^(?:[-–—]+|#?n\/?a|nan|null|#[a-z/0]+[!?])$/i

function listBytes({ text: path, place }: Name, readData?: ReadData): Uint8Array {
  if (!EXTENSION.test(path)) {
    const hint = 'Save it as `.txt`, with one member a line. For a set of this name, write `==`.'
    throw refusal(place, 'data-format', `${cite(path)} is not a list of members.`, hint)
  }
  if (!readData) {
    const hint = 'Use one of the plugins or the command, or list the members in braces.'
    throw refusal(place, 'data-unavailable', 'Files cannot be read here.', hint)
  }
  return readBytes(path, place, readData)
}

/** What shows that a line is no member, and the mend. */
function doubtAbout(line: string, member: string, isFirst: boolean, set: string): [string, string] | undefined {
  if (isFirst && (HEADING.test(member) || member.toLowerCase() === set.toLowerCase()) && member.length > 1)
    return ['a heading', 'Remove the line, or put it in double quotes.']
  if (PLACEHOLDER.test(member)) return ['a missing value', 'Remove the line, or put it in double quotes.']
  if (/\S\t+\S|^[^ ,;]+[,;][^ ]/.test(line)) return ['a row of a table', 'Read a table with `data:`.']
  return undefined
}

/** Puts each line of a file in some sets, as a member. */
export function recordMemberFile(path: Name, zone: Zone, facts: Facts, readData?: ReadData): void {
  const { problems } = facts
  const bytes = listBytes(path, readData)
  const place: Place = { ...path.place, file: path.text }
  if (bytes.length > MAX_DATA_BYTES) {
    const reason = `The file is larger than the limit of ${MAX_DATA_BYTES / 2 ** 20} MB.`
    throw refusal(place, 'data-too-large', reason, 'Give the zones’ sizes in the block.')
  }
  const text = decodeText(bytes, place, problems)
  const set = facts.spell(zone)
  const reported = new Set<string>()
  let isFirst = true
  for (let start = 0, fileLine = 1; start < text.length; fileLine++) {
    const end = text.indexOf('\n', start)
    const line = text.slice(start, end < 0 ? undefined : end)
    start += line.length + 1
    const written = tidyName(line)
    const quoted = /^"[^"]*"$/.test(written)
    const member = quoted ? tidyName(written.slice(1, -1)) : written
    if (!member) continue
    const [what, hint] = (!quoted && doubtAbout(line, member, isFirst, set)) || []
    if (what && !reported.has(what)) {
      reported.add(what)
      const reason = `${cite(member)} is read as a member, but looks like ${what}.`
      problems.warn({ ...place, fileLine }, 'doubtful-member', reason, hint!)
    }
    isFirst = false
    facts.addMember({ text: member, place, quoted: false }, zone)
  }
}
