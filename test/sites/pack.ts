import { cpSync, readdirSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { emptyFolder, repository, succeed, tarball, workspace } from './workspace.js'

/** CI neither trusts nor leaves a gigabyte of installed sites. */
function clearInCi() {
  if (process.env.CI) rmSync(workspace, { recursive: true, force: true })
}

/** Runs once before the tests of this folder, and what it returns after them. Packing builds the package. */
export default async function pack() {
  clearInCi()
  const folder = emptyFolder('packed')
  await succeed(repository, 'npm', 'pack', '--pack-destination', folder)
  renameSync(join(folder, readdirSync(folder)[0]), tarball)
  cpSync(join(repository, 'fixtures/gallery'), emptyFolder('fixtures/gallery'), { recursive: true })
  return clearInCi
}
