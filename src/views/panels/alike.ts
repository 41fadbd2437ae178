// Panels of one description are drawn once, from a model that has room for what any of them says.
import { hasFrame } from '../../labels/surround/frame.js'
import { textRadius } from '../../labels/text-room.js'
import { wordingOf } from '../../labels/wording.js'
import type { Spec, ZoneSpec } from '../../language/spec.js'
import type { Phrasing } from '../../text/phrasing.js'
import { viewFor } from '../views.js'

/** The panels that have one drawing. */
export interface Family {
  members: number[]
  /** What is drawn for them. A panel on its own is its own model. */
  model: Spec
  /** What their sizes count, and how those show. */
  kind: string
}

/** All that settles a drawing's curves and the way that its sets are named. */
function drawingKeyOf({ sets, zones, outside, shapes, settings }: Spec, kind: string): string {
  const { proportional, layout, method, require, tolerance, seed, rotate, labels, fontSize, width } = settings
  const areas = zones.map(({ zone, size }) => `${zone} ${proportional ? size : ''}`).sort()
  const options = [layout, method, require, tolerance, seed, rotate, labels, fontSize, width, settings.markdown]
  return JSON.stringify([sets, areas, proportional && [kind, outside?.size], shapes, options])
}

/** A block that has, in each zone, the largest of some panels' texts, and a frame and shading wherever one has. */
function modelOf(specs: readonly Spec[], phrase: (spec: Spec) => Phrasing): Spec {
  const [first] = specs
  const show = [...new Set(specs.flatMap(({ settings }) => settings.show))]
  const wordings = specs.map((spec) => wordingOf(phrase(spec), false))
  const largestIn = ({ zone }: ZoneSpec): ZoneSpec => {
    const versions = specs.map(({ zones, highlight }, i) => {
      const index = zones.findIndex((one) => one.zone === zone)
      const own = zones[index]
      const text = wordings[i].namedZone === zone ? [highlight!.name, own.text ?? []].flat().join('\n') : own.text
      return { content: { ...own, text }, radius: textRadius(wordings[i], wordings[i].spec.zones[index]) }
    })
    return versions.reduce((a, b) => (b.radius > a.radius ? b : a)).content
  }
  const shaded = [...new Set(specs.flatMap((spec) => spec.shaded ?? []))]
  return {
    ...first,
    zones: first.zones.map(largestIn),
    highlight: undefined,
    shaded: shaded.length ? shaded : undefined,
    isFramed: specs.some(hasFrame),
    settings: { ...first.settings, show },
  }
}

/** `kinds` says by panel what its sizes count, and how those show. */
export function familiesOf(
  specs: readonly Spec[],
  kinds: readonly string[],
  phrase: (spec: Spec) => Phrasing,
): Family[] {
  const keys = specs.map((spec, i) => (viewFor(spec.settings.layout).drawsCurves ? drawingKeyOf(spec, kinds[i]) : i))
  return [...new Set(keys)].map((key) => {
    const members = [...keys.keys()].filter((i) => keys[i] === key)
    const own = members.map((i) => specs[i])
    return { members, model: own.length > 1 ? modelOf(own, phrase) : own[0], kind: kinds[members[0]] }
  })
}
