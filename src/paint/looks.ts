import type { Settings } from '../language/spec.js'
import { COLORED, type Line, type Look } from './look.js'

/** Each is told from the others by its rhythm. The last goes to a set that only frames others. */
const RHYTHMS: readonly (Line & { weight: number })[] = [
  { weight: 0.8 },
  { weight: 0.8, dashes: '7 4' },
  { weight: 1.3, dashes: '0 4.5', isRound: true },
  { weight: 0.8, dashes: '11 3 2 3' },
  { weight: 1.25, dashes: '20 5' },
  { weight: 0.8, dashes: '3 2.5' },
  { weight: 0.8, dashes: '9 2.5 2 2.5 2 2.5' },
  { weight: 0.4 },
]
/** Beyond eight sets the rhythms come again: heavy, grey, and heavy and grey. */
const ROUNDS = [{ times: 1 }, { times: 1.7 }, { times: 1, opacity: 0.55 }, { times: 1.7, opacity: 0.55 }]

/** Sets are lines in the colour of the text, so that fills are free to say something else. */
const LINED: Look = {
  ...COLORED,
  lines: ROUNDS.map(({ times, opacity }) =>
    RHYTHMS.map((line) => ({ ...line, weight: Math.round(100 * times * line.weight) / 100, opacity })),
  ),
  fillOpacity: () => 0,
  tint: undefined,
}

const CHART_INKS = {
  guide: { ...COLORED.inks.guide, isUnbroken: true },
  total: { fill: 'color', fillOpacity: 0.4 },
  highlightedBand: { fillOpacity: 0.11 },
} as const

const PRINT: Look = {
  ...LINED,
  fills: 'nothing',
  isGrey: true,
  inks: {
    ...COLORED.inks,
    ...CHART_INKS,
    highlight: { fillOpacity: 0.1, isDotted: true },
    highlightedBar: { stroke: 'text', strokeWidth: 1.25, fillOpacity: 0.1, isDotted: true },
    fadedBar: { fillOpacity: 0.3 },
  },
}

/** The palest bar needs an edge to show its length. The outside's has no heat, and so is grey. */
const HEATED_BAR = { fill: 'heat', fillOpacity: 0.2, stroke: 'text', strokeOpacity: 0.55, strokeWidth: 0.5 } as const

const HEAT: Look = {
  ...LINED,
  fills: 'sizes',
  inks: {
    ...COLORED.inks,
    ...CHART_INKS,
    highlight: COLORED.inks.dottedHighlight,
    bar: HEATED_BAR,
    fadedBar: HEATED_BAR,
    highlightedBar: { fill: 'heat', fillOpacity: 0, stroke: 'text', strokeWidth: 1.25, isDotted: true },
  },
}

/** A row for each value of `look`. */
export const LOOKS: Readonly<Record<Settings['look'], Look>> = { color: COLORED, print: PRINT, heat: HEAT }
