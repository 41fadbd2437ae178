import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome']
const QUIET = ['background-networking', 'component-update', 'sync', 'quic', 'gpu']

/** Starts the Chromium that `$CHROMIUM` names, or else the one on the path. */
export function launchChromium() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)))
  const executablePath = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file))
  if (!executablePath) throw new Error('No Chromium was found. Install it, or set CHROMIUM to its path.')
  return chromium.launch({ executablePath, args: QUIET.map((what) => `--disable-${what}`) })
}
