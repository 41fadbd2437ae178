// Replaces the entry points that tsc wrote with bundles of our own code. Node takes far longer to load hundreds of small
// modules than a few large ones, and every build of a site pays for the import, whether it has a diagram or not.
import { readFileSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { build } from 'esbuild'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const sourceOf = (path) => path.replace(/^(\.\/)?dist/, 'src').replace(/\.js$/, '.ts')

const common = {
  bundle: true,
  // Libraries stay imports, so that a user's audits and overrides reach them.
  packages: 'external',
  sourcemap: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  outbase: 'src',
  outdir: 'dist',
}

/** Leaves the choice between files/node.js and files/browser.js to whoever imports the package. */
const filesByCondition = {
  name: 'files-by-condition',
  setup: ({ onResolve }) => onResolve({ filter: /\/files\/node\.js$/ }, () => ({ path: '#files', external: true })),
}

const exported = Object.values(manifest.exports).flatMap((conditions) => conditions.default ?? [])
await build({
  ...common,
  entryPoints: [...exported, ...Object.values(manifest.bin)].map(sourceOf),
  // Shared chunks keep `EulerError` one class, and the cache one cache.
  splitting: true,
  chunkNames: 'chunks/[hash]',
  plugins: [filesByCondition],
})
await build({ ...common, entryPoints: [...new Set(Object.values(manifest.imports['#files']))].map(sourceOf) })

// `require` of an ES module gives its namespace, which unified would take for an empty preset.
for (const { require: wrapper, default: module } of Object.values(manifest.exports)) {
  if (!wrapper) continue
  const path = `'./${basename(module)}'`
  writeFileSync(wrapper.default, `module.exports = require(${path}).default\nmodule.exports.default = module.exports\n`)
  const type = `typeof import(${path}, { with: { 'resolution-mode': 'import' } }).default`
  writeFileSync(wrapper.types, `declare const plugin: ${type} & { default: ${type} }\nexport = plugin\n`)
}
