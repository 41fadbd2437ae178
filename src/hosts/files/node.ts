// All that the plugins ask of the file system. Bundlers for browsers take browser.ts in its place.
import { closeSync, constants, fstatSync, openSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'
import { MAX_DATA_BYTES } from '../../language/limits.js'

/** Where a document lies. A `VFile` is one, though some hosts leave it without a `cwd`. */
interface Location {
  cwd?: string
  path?: string
}

/** A file that a block names, and the folder that it has to lie under. Both are absolute. */
export interface DataFile {
  path: string
  root: string
}

class Refusal extends Error {
  readonly hint: string

  constructor(reason: string, hint: string) {
    super(reason)
    this.hint = hint
  }
}

/** A document with no path, such as standard input, counts as lying in the root. */
export function findDataFile(written: string, { cwd = '.', path }: Location, root = '.'): DataFile {
  const folder = path ? dirname(resolve(cwd, path)) : resolve(cwd, root)
  // A document written on Windows has to build elsewhere too.
  return { path: resolve(folder, written.replaceAll('\\', '/')), root: resolve(cwd, root) }
}

/** Messages give the path only as `written`, because `onError: 'inline'` publishes them. */
export function readDataFile({ path, root }: DataFile, written: string): Uint8Array {
  const refuse = (cause: string, hint: string) => new Refusal(`The data file “${written}” ${cause}.`, hint)
  const realRoot = realPath(root)
  if (!realRoot) throw new Refusal('The folder given as `root` does not exist.', 'Correct the option `root`.')

  // Whether a file outside the root exists must not show in the message.
  const real = realPath(path)
  if (real ? !isUnder(real, realRoot) : !isUnder(path, root) && !isUnder(path, realRoot)) {
    const how = isUnder(path, root) ? 'leads, by a symbolic link, outside' : 'lies outside'
    throw refuse(`${how} the root folder`, 'Move it into the project, or set the option `root` to a folder above it.')
  }
  if (!real) throw refuse('does not exist', 'Give its path relative to this document.')

  let descriptor: number | undefined
  try {
    // Opening a named pipe would otherwise wait for a writer.
    descriptor = openSync(real, constants.O_RDONLY | constants.O_NONBLOCK)
    const stats = fstatSync(descriptor)
    if (!stats.isFile()) throw refuse('is not a regular file', 'Name a CSV, TSV or JSON file.')
    if (stats.size > MAX_DATA_BYTES) {
      const limit = `is larger than the limit of ${MAX_DATA_BYTES / 2 ** 20} MB`
      throw refuse(limit, 'Remove the columns that the figure does not use, or count the zones beforehand.')
    }
    return readFileSync(descriptor)
  } catch (error) {
    if (error instanceof Refusal) throw error
    throw refuse(`cannot be read (${(error as NodeJS.ErrnoException).code})`, 'Check its permissions.')
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}

export const sameBytes = (one: Uint8Array, other: Uint8Array): boolean => Buffer.compare(one, other) === 0

/** The document as it is saved, if it is. */
export function readDocument({ cwd = '.', path }: Location): string | undefined {
  if (!path) return undefined
  try {
    const file = resolve(cwd, path)
    return statSync(file).isFile() ? readFileSync(file, 'utf8') : undefined
  } catch {
    return undefined
  }
}

/** The document's path for a log: relative, if it lies under the working directory. */
export function displayPath({ cwd = '.', path }: Location): string | undefined {
  return path && isAbsolute(path) && isUnder(path, cwd) ? relative(cwd, path) : path
}

function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path)
  } catch {
    return undefined
  }
}

function isUnder(path: string, folder: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}
