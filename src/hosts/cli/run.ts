import { join } from 'node:path'
import { describeProblem } from '../../problem.js'
import { packageVersion } from '../files/version.js'
import { type Arguments, HELP, parseArguments, UsageError } from './arguments.js'
import { reportsAsJson, reportsAsText } from './check.js'
import { type DrawnDocument, drawDocument } from './document.js'
import { readText, writeFiles } from './files.js'
import { htmlFragment, htmlPage } from './html.js'
import { svgFiles } from './svg-files.js'

interface Streams {
  stdin: NodeJS.ReadableStream & { fd?: number }
  stdout: { write(text: string, onWritten?: (error?: Error | null) => void): unknown }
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
  // The report lists a data file's members only if the figure's table does.
  const options = args.json ? { root, tableMembers: true } : { root }
  let doubtful = false
  for (const path of paths) {
    const { text, doubt } = await readText(path, streams.stdin)
    if (doubt) stderr.write(`${doubt}\n`)
    doubtful ||= doubt !== undefined
    documents.push(drawDocument(path === '-' ? undefined : path, text, options))
  }
  if (!args.json) for (const document of documents) stderr.write(problemLines(document))
  const blocks = documents.flatMap((document) => document.blocks)
  const failed =
    blocks.some(({ errors }) => errors.length > 0) ||
    (args.strict && (doubtful || blocks.some(({ warnings }) => warnings.length > 0)))

  if (args.json) await writeInTurn(reportsAsJson(documents), stdout)
  else if (command === 'check') stdout.write(reportsAsText(documents))
  if (failed) return 1

  const inputs = documents.flatMap(({ path, dataFiles }) => [path ?? streams.stdin.fd ?? [], dataFiles].flat())
  const write = (files: [string, string][]): void => writeFiles(files, inputs, (path) => stdout.write(`${path}\n`))
  if (command === 'svg') {
    if (blocks.length === 0) stderr.write('There is no euler block to draw.\n')
    write([...svgFiles(documents)].map(([name, svg]) => [join(out ?? '.', name), svg]))
  } else if (command === 'html') {
    const html = (args.fragment ? htmlFragment : htmlPage)(documents[0])
    if (out === undefined || out === '-') stdout.write(html)
    else write([[out, html]])
  }
  return 0
}

/** Waits whenever the reader falls behind, so that what it has yet to read does not pile up in memory. */
async function writeInTurn(pieces: Iterable<string>, stdout: Streams['stdout']): Promise<void> {
  for (const piece of pieces) {
    const error = await new Promise((resolve) => stdout.write(piece, resolve) !== false && resolve(undefined))
    if (error) return
  }
}

function problemLines({ name, blocks }: DrawnDocument): string {
  const lines = blocks.flatMap(({ errors, warnings }) => [
    ...errors.map((problem) => ({ ...problem, reason: `error: ${problem.reason}` })),
    ...warnings.map((problem) => ({ ...problem, reason: `warning: ${problem.reason}` })),
  ])
  return lines.map((problem) => `${name}:${describeProblem(problem)}\n`).join('')
}
