import { compose } from '../../src/labels/compose.js'
import { roomFor } from '../../src/labels/room.js'
import { LABEL_STRINGS } from '../../src/labels/wording.js'
import { parseBlock } from '../../src/language/parse.js'
import { layOut } from '../../src/layout/lay-out.js'
import { readBack } from '../../src/regions/read-back.js'

export const specOf = (lines) =>
  parseBlock([lines].flat().join('\n'), {}, { zonesOf: (drawing) => [...readBack(drawing).zones.keys()] }).spec

export function compositionOf(lines) {
  const spec = specOf(lines)
  const layout = layOut(spec, () => roomFor(spec))
  return { ...compose(spec, layout, LABEL_STRINGS), layout, spec }
}
