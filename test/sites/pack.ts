import { cpSync, readdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { emptyFolder, repository, succeed, tarball } from './workspace.js'

/** Runs once before the tests of this folder. Packing builds the package. */
export default async function pack() {
  const folder = emptyFolder('packed')
  await succeed(repository, 'npm', 'pack', '--pack-destination', folder)
  renameSync(join(folder, readdirSync(folder)[0]), tarball)
  cpSync(join(repository, 'fixtures/gallery'), emptyFolder('fixtures/gallery'), { recursive: true })
}
