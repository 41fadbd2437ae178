import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { launch } from 'puppeteer-core'

const NAMES = ['firefox-esr', 'firefox']

/** Starts the Firefox that `$FIREFOX` names, or else the one on the path. Playwright drives only a build of its own. */
export function launchFirefox() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)))
  const executablePath = process.env.FIREFOX ?? onPath.find((file) => existsSync(file))
  if (!executablePath) throw new Error('No Firefox was found. Install it, or set FIREFOX to its path.')
  return launch({ browser: 'firefox', executablePath })
}
