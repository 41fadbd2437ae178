#!/usr/bin/env node
import { why } from './files.js'
import { run } from './run.js'

let unwritten = false

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader that stops early, such as `head`, is no failure.
  if (error.code === 'EPIPE' || unwritten) return
  unwritten = true
  process.exitCode = 2
  process.stderr.write(`remark-euler: Cannot write to standard output: ${why(error)}.\n`)
})
// With nowhere to tell of it, the exit code still says how the blocks fared.
process.stderr.on('error', () => {})

const code = await run(process.argv.slice(2), process)
if (!unwritten) process.exitCode = code
