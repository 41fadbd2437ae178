import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { describeProblem } from '../../problem.js'
import { packageVersion } from '../files/version.js'
import { type Arguments, HELP, parseArguments, UsageError } from './arguments.js'
import { reportsAsJson, reportsAsText } from './check.js'
import { type DrawnDocument, drawDocument } from './document.js'
import { htmlFragment, htmlPage } from './html.js'
import { svgFiles } from './svg-files.js'

interface Streams {
  stdin: NodeJS.ReadableStream
  stdout: { write(text: string): unknown }
  stderr: { write(text: string): unknown }
}

/** Carries out a command line, and gives the exit code. */
export async function run(args: string[], streams: Streams): Promise<number> {
  try {
    return await carryOut(parseArguments(args), streams)
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    streams.stderr.write(`remark-euler: ${error.message} See remark-euler --help.\n`)
    return 2
  }
}

async function carryOut(args: Arguments, streams: Streams): Promise<number> {
  const { command, paths, out, root } = args
  const { stdout, stderr } = streams
  if (command === 'help' || command === 'version') {
    stdout.write(command === 'help' ? HELP : `${packageVersion()}\n`)
    return 0
  }

  const documents: DrawnDocument[] = []
  for (const path of paths)
    documents.push(drawDocument(path === '-' ? undefined : path, await read(path, streams), { root }))
  if (!args.json) for (const document of documents) stderr.write(problemLines(document))
  const blocks = documents.flatMap((document) => document.blocks)
  const failed = blocks.some(({ errors, warnings }) => errors.length > 0 || (args.strict && warnings.length > 0))

  if (command === 'check') stdout.write(args.json ? reportsAsJson(documents) : reportsAsText(documents))
  if (failed) return 1

  if (command === 'svg') {
    if (blocks.length === 0) stderr.write('There is no euler block to draw.\n')
    for (const [name, svg] of svgFiles(documents)) stdout.write(`${write(join(out ?? '.', name), svg)}\n`)
  } else if (command === 'html') {
    const html = (args.fragment ? htmlFragment : htmlPage)(documents[0])
    if (out === undefined || out === '-') stdout.write(html)
    else if (resolve(out) === resolve(paths[0])) throw new UsageError('--out would overwrite the document.')
    else stdout.write(`${write(out, html)}\n`)
  }
  return 0
}

function problemLines({ name, blocks }: DrawnDocument): string {
  const lines = blocks.flatMap(({ errors, warnings }) => [
    ...errors.map((problem) => ({ ...problem, reason: `error: ${problem.reason}` })),
    ...warnings.map((problem) => ({ ...problem, reason: `warning: ${problem.reason}` })),
  ])
  return lines.map((problem) => `${name}:${describeProblem(problem)}\n`).join('')
}

async function read(path: string, streams: Streams): Promise<string> {
  try {
    return new TextDecoder().decode(path === '-' ? await buffer(streams.stdin) : readFileSync(path))
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${why(error)}.`)
  }
}

function write(path: string, text: string): string {
  try {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
    return path
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${why(error)}.`)
  }
}

/** The middle of "ENOENT: no such file or directory, open 'x.md'". */
const why = (error: unknown): string => (error as Error).message.replace(/^\w+: |, \w+( '.*')?$/g, '')
