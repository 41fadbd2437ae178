import { textsFor } from '../../src/labels/reserved.js'
import { wideColumnOf } from '../../src/labels/widths.js'
import { wordingOf } from '../../src/labels/wording.js'
import { layOut } from '../../src/layout/lay-out.js'
import { METHODS } from '../../src/layout/methods.js'
import { phrasingOf } from '../../src/text/phrasing.js'
import { specOf } from '../labels/support.js'

/** The layout of a block, by the methods that it names. */
export function layoutOf(source: string) {
  const spec = specOf(source)
  return layOut(spec, textsFor(wordingOf(phrasingOf(spec)), wideColumnOf(spec)), METHODS[spec.settings.layout])
}
