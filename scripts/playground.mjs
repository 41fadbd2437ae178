// Builds the playground as one HTML file that asks for no other, and serves it. With `--out <folder>` it only builds.
import { createHash } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { build, context } from 'esbuild'

const USAGE = 'Usage: node scripts/playground.mjs [--port <number> | --out <folder>]'
const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))
const read = (path) => readFileSync(inRepository(path), 'utf8')

async function bundle(file, options) {
  const entryPoints = [inRepository(`playground/${file}`)]
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, write: false, ...options })
  return outputFiles[0].text
}

function readGallery() {
  const folders = readdirSync(inRepository('fixtures/gallery'), { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  )
  return Object.fromEntries(folders.map(({ name }) => [name, read(`fixtures/gallery/${name}/input.md`)]))
}

async function buildPage() {
  // Without the condition, the Markdown parser would decode entities with a `document`, which a worker lacks.
  const worker = await bundle('worker.ts', { conditions: ['worker'] })
  const define = { WORKER_SOURCE: JSON.stringify(worker), GALLERY: JSON.stringify(readGallery()) }
  // In an inline script, the start of a comment can hide the closing tag.
  const script = (await bundle('main.ts', { define })).replaceAll('<!--', '\\x3c!--')
  const style = await bundle('page.css')
  // No script runs but this one, and nothing is fetched or sent.
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ]
  return read('playground/index.html')
    .replace('{{policy}}', policy.join('; '))
    .replace('<link rel="stylesheet" href="page.css">', () => `<style>${style}</style>`)
    .replace('<script src="main.ts"></script>', () => `<script>${script}</script>`)
}

function stop(reason) {
  console.error(`${reason}\n${USAGE}`)
  process.exit(1)
}

function readFlags() {
  try {
    return parseArgs({ options: { out: { type: 'string' }, port: { type: 'string' } } }).values
  } catch (error) {
    stop(error.message)
  }
}

const { out, port } = readFlags()
if (port !== undefined && !/^\d+$/.test(port)) stop(`The port has to be a number, not “${port}”.`)
const folder = out ?? inRepository('playground/dist')
mkdirSync(folder, { recursive: true })
writeFileSync(join(folder, 'index.html'), await buildPage())

if (out === undefined) {
  const server = await context({})
  const served = await server
    .serve({ servedir: folder, host: '127.0.0.1', ...(port && { port: Number(port) }) })
    .catch((error) => stop(error.message))
  console.log(`The playground is at http://127.0.0.1:${served.port}/ (Ctrl+C stops it).`)
}
