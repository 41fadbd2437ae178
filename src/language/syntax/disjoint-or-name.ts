import { cite } from '../problems/cite.js'
import { Problems } from '../problems/problems.js'
import { nameKey } from '../text/normalize.js'
import type { Name, Scanner } from '../text/scanner.js'
import { type Link, namesIn, readStatement, type Statement } from './statement.js'

// `disjoint` is not reserved: `Reptiles disjoint Mammals` is a relation, and `Edge disjoint paths` a name.

const WORD = / disjoint[ "“]/i

/** A line that reads both ways, and is among the statements as `named` until that is settled. */
export interface DisjointOrName {
  named: Statement
  links: Link[]
}

function tryReading(scanner: Scanner, disjointRelates: boolean): Statement | undefined {
  const ignored = new Problems()
  return ignored.attempt(() => readStatement(scanner.fork(), ignored, disjointRelates))
}

/** A line that describes sets. If it holds `disjoint` and reads both ways, it is added to `doubts`. */
export function readWithDisjoint(scanner: Scanner, doubts: DisjointOrName[], problems: Problems): Statement {
  const line = scanner.restOfLine()
  if (!WORD.test(line)) return readStatement(scanner, problems)
  const related = tryReading(scanner, true)
  const links = related?.kind === 'chain' ? related.links : []
  const relates = links.some(({ relation }) => relation === 'disjoint')
  if (!tryReading(scanner, false)) return readStatement(scanner, problems, relates || !/[=:]/.test(line))
  const named = readStatement(scanner, problems)
  if (!relates) return named
  if (!namesIn(named).some(({ text, quoted }) => !quoted && WORD.test(text))) return { kind: 'chain', links }
  doubts.push({ named, links })
  return named
}

const startsSmall = ({ text }: Name): boolean => /^\p{Ll}/u.test(text)

/** Whether a line is a relation, a name, or a name that may be meant as a relation. */
function readingOf({ named, links }: DisjointOrName, uses: Map<string, number>): 'relation' | 'name' | 'doubtful' {
  const usesOf = ({ text }: Name): number => uses.get(nameKey(text)) ?? 0
  const phrases = namesIn(named).filter(({ text }) => WORD.test(text))
  if (phrases.some((phrase) => usesOf(phrase) > 1)) return 'name'
  const { left, right, sign } = links.find(({ relation }) => relation === 'disjoint')!
  const [a, b] = [left.at(-1)!, right[0]]
  if (usesOf(a) && usesOf(b)) return 'relation'
  // A name in title case or in sentence case.
  if (sign[0] === 'D' || (startsSmall(b) && !startsSmall(a))) return usesOf(a) ? 'doubtful' : 'name'
  return links.length > 1 && startsSmall(a) && !usesOf(a) ? 'doubtful' : 'relation'
}

/** The statements, with those that the rest of the block shows to be relations read as such. */
export function settleDisjoints(
  doubts: readonly DisjointOrName[],
  statements: Statement[],
  problems: Problems,
): Statement[] {
  if (doubts.length === 0) return statements
  const uses = new Map<string, number>()
  for (const { text } of statements.flatMap(namesIn)) uses.set(nameKey(text), (uses.get(nameKey(text)) ?? 0) + 1)
  const relations = new Map<Statement, Statement>()
  for (const doubt of doubts) {
    const reading = readingOf(doubt, uses)
    if (reading === 'relation') relations.set(doubt.named, { kind: 'chain', links: doubt.links })
    if (reading !== 'doubtful') continue
    const { text, place } = namesIn(doubt.named).find(({ text }) => WORD.test(text))!
    const hint = 'For a relation, quote the names on both sides of `disjoint`. If it is a name, quote it.'
    problems.warn(place, 'doubtful-name', `${cite(text)} is read as a set’s name.`, hint)
  }
  return statements.map((statement) => relations.get(statement) ?? statement)
}
