import type { Settings } from '../language/spec.js'
import type { Phrasing } from '../text/phrasing.js'
import { drawingView } from './drawing/index.js'
import type { Picture, View } from './picture.js'
import { markForPointing } from './pointing.js'
import { upsetView } from './upset/index.js'

/** The values of `layout` that are views of their own. Any other names some methods for the drawing view. */
const VIEWS: Partial<Record<Settings['layout'], View>> = { upset: upsetView }

export function pictureOf(phrasing: Phrasing): Picture {
  const picture = (VIEWS[phrasing.spec.settings.layout] ?? drawingView)(phrasing)
  markForPointing(picture.elements, phrasing)
  return picture
}
