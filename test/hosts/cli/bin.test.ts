import { spawnSync } from 'node:child_process'
import { closeSync, existsSync, openSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { DOUBTFUL, fence, folderWith } from '../support.js'

/** A device that takes no writes, as a full disk does. */
const FULL = '/dev/full'

test.runIf(existsSync(FULL))(
  'a stream that cannot be written gives a message, or leaves the exit code alone',
  () => {
    const bin = join(folderWith({}), 'bin.mjs')
    buildSync({ entryPoints: ['src/hosts/cli/bin.ts'], outfile: bin, bundle: true, format: 'esm', platform: 'node' })
    const full = openSync(FULL, 'w')
    onTestFinished(() => closeSync(full))
    const command = (args: string[], stdout: number | 'pipe', stderr: number | 'pipe') =>
      spawnSync(process.execPath, [bin, ...args], {
        input: fence(DOUBTFUL),
        stdio: ['pipe', stdout, stderr],
        encoding: 'utf8',
      })

    for (const args of [['-'], ['check', '--json', '-']]) {
      const { status, stderr } = command(args, full, 'pipe')
      expect(status).toBe(2)
      expect(stderr).toMatch(/(?:^|\n)remark-euler: Cannot write to standard output: no space left on device\.\n$/)
    }
    expect(command(['-'], 'pipe', full)).toMatchObject({ status: 0, stdout: expect.stringContaining('<svg') })
  },
  60_000,
)
