import type { Settings } from '../language/spec.js'
import type { Phrasing } from '../text/phrasing.js'
import { drawingView } from './drawing/index.js'
import { withHeat } from './heat.js'
import type { Picture, View } from './picture.js'
import { upsetView } from './upset/index.js'

const DRAWING: View = { draw: drawingView, drawsCurves: true, measure: 'area', growsDownward: false }

/** The values of `layout` that are views of their own. Any other names some methods for the drawing view. */
const VIEWS: Partial<Record<Settings['layout'], View>> = {
  upset: { draw: upsetView, drawsCurves: false, measure: 'length', growsDownward: true },
}

/** A picture, and each that is made from it, in its block's look. */
function finished(picture: Picture, phrasing: Phrasing): Picture {
  const { narrowed, restated } = picture
  return {
    ...withHeat(picture, phrasing),
    narrowed: narrowed && (() => finished(narrowed(), phrasing)),
    restated: restated && ((other) => finished(restated(other), other)),
  }
}

export function viewFor(layout: Settings['layout']): View {
  const view = VIEWS[layout] ?? DRAWING
  return { ...view, draw: (phrasing) => finished(view.draw(phrasing), phrasing) }
}
