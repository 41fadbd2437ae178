// Panels of one description are drawn once, from a model that has room for what any of them says.
import { hasFrame } from '../../labels/surround/frame.js'
import { textRadius } from '../../labels/text-room.js'
import { wordingOf } from '../../labels/wording.js'
import type { Spec, ZoneSpec } from '../../language/spec.js'
import type { Phrasing } from '../../text/phrasing.js'

/** All that settles a drawing's curves and the way that its sets are named. */
export function drawingKeyOf({ sets, zones, outside, shapes, settings }: Spec): string {
  const { proportional, layout, method, require, tolerance, seed, scale, rotate, labels, fontSize, width } = settings
  const areas = zones.map(({ zone, size }) => `${zone} ${proportional ? size : ''}`).sort()
  const options = [layout, method, require, tolerance, seed, scale, rotate, labels, fontSize, width, settings.narrow]
  return JSON.stringify([sets, areas, proportional && outside?.size, shapes, options])
}

/** A block that has, in each zone, the largest of some panels' texts, and a frame and shading wherever one has. */
export function modelOf(phrasings: readonly Phrasing[]): Spec {
  const wordings = phrasings.map((phrasing) => wordingOf(phrasing, false))
  const specs = phrasings.map(({ spec }) => spec)
  const [first] = specs
  const largestIn = ({ zone }: ZoneSpec): ZoneSpec => {
    const versions = wordings.map((wording) => {
      const own = wording.spec.zones.find((one) => one.zone === zone)!
      const name = wording.namedZone === zone ? wording.spec.highlight!.name : undefined
      const content = name ? { ...own, text: [name, own.text ?? []].flat().join('\n') } : own
      return { content, radius: textRadius(wording, own) }
    })
    return versions.reduce((a, b) => (b.radius > a.radius ? b : a)).content
  }
  const shaded = [...new Set(specs.flatMap((spec) => spec.shaded ?? []))]
  const show = [...new Set(specs.flatMap(({ settings }) => settings.show))]
  return {
    ...first,
    zones: first.zones.map(largestIn),
    highlight: undefined,
    shaded: shaded.length ? shaded : undefined,
    isFramed: specs.some(hasFrame),
    settings: { ...first.settings, show, markdown: specs.some(({ settings }) => settings.markdown) },
  }
}
