import type { Settings } from '../language/spec.js'
import { drawingView } from './drawing/index.js'
import { withHeat } from './heat.js'
import type { View } from './picture.js'
import { upsetView } from './upset/index.js'

const DRAWING: View = { draw: drawingView, drawsCurves: true, measure: 'area', growsDownward: false }

/** The values of `layout` that are views of their own. Any other names some methods for the drawing view. */
const VIEWS: Partial<Record<Settings['layout'], View>> = {
  upset: { draw: upsetView, drawsCurves: false, measure: 'length', growsDownward: true },
}

export function viewFor(layout: Settings['layout']): View {
  const view = VIEWS[layout] ?? DRAWING
  return { ...view, draw: (phrasing) => withHeat(view.draw(phrasing), phrasing) }
}
