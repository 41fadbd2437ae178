// Replaces the entry points that tsc wrote with bundles. Node takes far longer to load hundreds of small modules than
// a few large ones, and every build of a site pays for the import, whether it has a diagram or not.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { build } from 'esbuild'

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))
const manifest = readJson('package.json')
const sourceOf = (path) => path.replace(/^(\.\/)?dist/, 'src').replace(/\.js$/, '.ts')

/** What `dependencies` lists stays an import. Any other package is taken into the bundles. */
const common = {
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  outbase: 'src',
  outdir: 'dist',
  external: Object.keys(manifest.dependencies),
}

/** Leaves the choice between files/node.js and files/browser.js to whoever imports the package. */
const filesByCondition = {
  name: 'files-by-condition',
  setup: ({ onResolve }) => onResolve({ filter: /\/files\/node\.js$/ }, () => ({ path: '#files', external: true })),
}

const exported = Object.values(manifest.exports).flatMap((conditions) => conditions.default ?? [])
const { metafile } = await build({
  ...common,
  entryPoints: [...exported, ...Object.values(manifest.bin), 'dist/hosts/watch/loader.js'].map(sourceOf),
  // Shared chunks keep `EulerError` one class, and the cache one cache.
  splitting: true,
  chunkNames: 'chunks/[hash]',
  plugins: [filesByCondition],
  metafile: true,
})
await build({ ...common, entryPoints: Object.values(manifest.imports['#files']).map(sourceOf) })

function notice(folder) {
  const { name, version, license } = readJson(`${folder}/package.json`)
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
  if (!file) throw new Error(`${name} has no licence file to pass on.`)
  return `${name} ${version} (${license})\n\n${readFileSync(`${folder}/${file}`, 'utf8').trim()}\n`
}

const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs))
const packages = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []))
writeFileSync(
  'dist/THIRD-PARTY-LICENSES.txt',
  [...packages]
    .sort()
    .map(notice)
    .join(`\n${'-'.repeat(80)}\n\n`),
)
