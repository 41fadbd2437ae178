import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'

export const repository = fileURLToPath(new URL('../..', import.meta.url))

/** Outside the repository, whose own node_modules would hide a missing dependency. Installs are kept between runs. */
export const workspace = join(
  realpathSync(tmpdir()),
  `remark-euler-${createHash('sha256').update(repository).digest('hex').slice(0, 8)}`,
)
export const tarball = join(workspace, 'remark-euler.tgz')

// Vitest's and npm's own variables would change how a site builds, and where npm installs.
const inherited = Object.entries(process.env).filter(
  ([name]) =>
    !/^(VITEST|TEST$|NODE_ENV$|MODE$|DEV$|PROD$|SSR$|BASE_URL$|npm_package_|npm_config_local_prefix$)/.test(name),
)
export const env = {
  ...Object.fromEntries(inherited),
  CI: 'true',
  NO_COLOR: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NEXT_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
}

/** Gives the exit code, and standard output and error as one log. */
export function run(cwd: string, command: string, ...args: string[]): Promise<{ code: number | null; log: string }> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] })
    let log = ''
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        log += text
      })
    }
    child.on('error', reject).on('close', (code) => resolve({ code, log: stripVTControlCharacters(log) }))
  })
}

export async function succeed(cwd: string, command: string, ...args: string[]) {
  const { code, log } = await run(cwd, command, ...args)
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${code} in ${cwd}:\n${log}`)
  return log
}

export const node = (folder: string, code: string) =>
  succeed(folder, process.execPath, '--input-type=module', '--eval', code)

/** Tries again once, from nothing, as the registry is the one thing here that can fail by chance. */
export async function install(cwd: string, ...args: string[]) {
  const { code } = await run(cwd, 'npm', 'install', '--include=dev', '--prefer-offline', ...args)
  if (code === 0) return
  rmSync(join(cwd, 'node_modules'), { recursive: true, force: true })
  await succeed(cwd, 'npm', 'install', '--include=dev', ...args)
}

export function write(folder: string, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
}

export function emptyFolder(name: string) {
  const folder = join(workspace, name)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  return folder
}

/** Copies what git would commit. */
export async function copySources(from: string, to: string) {
  const listed = await succeed(from, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  const files = listed.split('\0').filter((file) => file && existsSync(join(from, file)))
  for (const file of files) cpSync(join(from, file), join(to, file))
}

export const tool = (name: string) => join(repository, 'node_modules/.bin', name)

/** Compiles a file of the folder `types` against what is installed in `folder`. */
export function typeCheck(folder: string, name: string, ...flags: string[]) {
  cpSync(join(repository, 'test/sites/types', `${name}.ts`), join(folder, 'uses.mts'))
  return run(folder, tool('tsc'), '--noEmit', '--strict', '--module', 'nodenext', ...flags, 'uses.mts')
}

/** A copy of an example with no build cache, and with the tarball installed beside its locked dependencies. */
export async function installExample(name: string) {
  const folder = join(workspace, 'examples', name)
  mkdirSync(folder, { recursive: true })
  const old = readdirSync(folder).filter((entry) => entry !== 'node_modules')
  const caches = ['.astro', '.cache', '.vite', 'remark-euler'].map((entry) => `node_modules/${entry}`)
  for (const entry of [...old, ...caches]) rmSync(join(folder, entry), { recursive: true, force: true })

  await copySources(join(repository, 'examples', name), folder)
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  manifest.dependencies['remark-euler'] = `file:${tarball}`
  write(folder, { 'package.json': JSON.stringify(manifest) })
  await install(folder)
  return folder
}
