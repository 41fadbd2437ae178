import { fstatSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { decode } from '../../language/data/decode.js'
import { UsageError } from './arguments.js'

/** The middle of "ENOENT: no such file or directory, open 'x.md'". */
export const why = (error: unknown): string => (error as Error).message.replace(/^\w+: |, \w+( '.*')?$/g, '')

/** A document's text, and a warning if its encoding is in doubt. */
export async function readText(path: string, stdin: NodeJS.ReadableStream): Promise<{ text: string; doubt?: string }> {
  let bytes: Uint8Array
  try {
    bytes = path === '-' ? await buffer(stdin) : readFileSync(path)
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${why(error)}.`)
  }
  const decoded = decode(bytes)
  if (!decoded) throw new UsageError(`Cannot read ${path}: it is not text in UTF-8, UTF-16 or Windows-1252.`)
  const { text, doubtfulLine } = decoded
  const warning = 'The file is read as Windows-1252, but this line does not look right that way. Save it in UTF-8.'
  return doubtfulLine
    ? { text, doubt: `${path === '-' ? '<stdin>' : path}:${doubtfulLine}:1: warning: ${warning}` }
    : { text }
}

/** The same for a regular file under any of its names and links, or by its descriptor. */
function identityOf(file: string | number): string | undefined {
  try {
    const stats = typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true })
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined
  } catch {
    return undefined
  }
}

/** Writes texts to their paths, or none of them if any would replace an input. */
export function writeFiles(
  files: readonly [path: string, text: string][],
  inputs: readonly (string | number)[],
  onWritten: (path: string) => void,
): void {
  const read = new Set(inputs.map(identityOf))
  read.delete(undefined)
  const refuseInput = (path: string): void => {
    if (read.has(identityOf(path)))
      throw new UsageError(`--out would overwrite the document or its data: ${path} is one of the files that are read.`)
  }
  const attempt = (path: string, step: () => unknown): void => {
    try {
      step()
    } catch (error) {
      throw new UsageError(`Cannot write ${path}: ${why(error)}.`)
    }
  }
  for (const [path] of files) {
    // A path such as `new/../doc.md` leads somewhere only once its folders exist.
    attempt(path, () => mkdirSync(dirname(path), { recursive: true }))
    refuseInput(path)
  }
  for (const [path, text] of files) {
    attempt(path, () => writeFileSync(path, text))
    onWritten(path)
  }
}
