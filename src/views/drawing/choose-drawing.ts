import { compose } from '../../labels/compose.js'
import { textsFor } from '../../labels/reserved.js'
import { wordingOf } from '../../labels/wording.js'
import { layOut } from '../../layout/lay-out.js'
import type { Repertoire } from '../../layout/method.js'
import type { Phrasing } from '../../text/phrasing.js'
import { type Drawn, roundsOrBoxes } from './rounds-or-boxes.js'

/** The labelled drawing that is easiest to read, among those that some methods offer. */
export function chooseDrawing(phrasing: Phrasing, repertoire: Repertoire): Drawn | undefined {
  const { spec } = phrasing
  const wording = wordingOf(phrasing)
  const texts = textsFor(wording)
  const draw = (methods: Repertoire): Drawn | undefined => {
    const layout = layOut(spec, texts, methods)
    return layout && { layout, composition: compose(wording, layout, texts) }
  }
  const { boxes } = repertoire
  // An author who has placed shapes, or named a method for curves, has chosen.
  if (!boxes || spec.shapes || spec.settings.method !== 'auto') return draw(repertoire)
  return roundsOrBoxes(
    spec,
    () => draw(repertoire),
    () => draw(boxes),
  )
}
