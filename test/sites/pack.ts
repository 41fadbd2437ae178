import { cpSync, readdirSync, renameSync, rmSync, symlinkSync } from 'node:fs'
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
  // The Starlight example runs the playground's script, which finds its sources from where it really lies.
  rmSync(join(workspace, 'scripts'), { recursive: true, force: true })
  symlinkSync(join(repository, 'scripts'), join(workspace, 'scripts'), 'junction')
  return clearInCi
}
