import { parseArgs } from 'node:util'

export const HELP = `Draws the euler blocks of Markdown documents.

Usage
  remark-euler <file>           write the document as an HTML page
  remark-euler svg <file>...    write one standalone SVG file for each block
  remark-euler check <file>...  print each block's report

  The file - is standard input.

Options
  -o, --out <path>   the HTML file (default: standard output), or the folder for svg (default: .)
      --fragment     HTML without the page round it
      --json         reports as JSON, for check
      --root <path>  the folder that data files have to lie under (default: .)
      --strict       count warnings as errors
  -h, --help
  -v, --version

The exit code is 1 if a block has an error, and 2 if the command cannot be carried out.
`

/** The command cannot be carried out, whatever the blocks hold. */
export class UsageError extends Error {}

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  fragment: { type: 'boolean' },
  json: { type: 'boolean' },
  root: { type: 'string' },
  strict: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

export interface Arguments {
  command: 'html' | 'svg' | 'check' | 'help' | 'version'
  paths: string[]
  out?: string
  fragment?: boolean
  json?: boolean
  root?: string
  strict?: boolean
}

export function parseArguments(args: string[]): Arguments {
  const { values, positionals } = parse(args)
  if (values.help || values.version) return { command: values.help ? 'help' : 'version', paths: [] }

  const [first, ...rest] = positionals
  const command = first === 'svg' || first === 'check' ? first : 'html'
  const paths = command === 'html' ? positionals : rest
  if (paths.length === 0) throw new UsageError('Name a Markdown file, or - for standard input.')
  if (command === 'html' && paths.length > 1) {
    throw new UsageError(`"${first}" is neither svg nor check, and HTML is written for one file at a time.`)
  }
  if (values.json && command !== 'check') throw new UsageError('--json goes only with check.')
  if (values.fragment && command !== 'html') throw new UsageError(`--fragment does not go with ${command}.`)
  if (values.out !== undefined && command === 'check') throw new UsageError('--out does not go with check.')
  return { ...values, command, paths }
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (error) {
    // Node goes on to explain `--`, which is seldom what was meant.
    throw new UsageError((error as Error).message.replace(/\. To specify.*/s, '.'))
  }
}
