import type { Layering } from './display-list.js'

/** How something is filled and stroked. `color` is its own or its set's, and what is left out it inherits. */
export interface InkStyle {
  fill?: 'color' | 'mix' | 'heat' | 'highlight' | 'none'
  stroke?: 'color' | 'text'
  /** Whether its stroke is unbroken even if its set has dashes. */
  isUnbroken?: boolean
  /** Whether it is covered with dots. The item's colour, if it has one, is then what they lie on. */
  isDotted?: boolean
  fillOpacity?: number
  strokeOpacity?: number
  strokeWidth?: number
}

const INKS = {
  shape: { fill: 'color', stroke: 'color' },
  area: { fill: 'color' },
  // These keep a fill that cannot be seen, as only a filled shape takes the pointer.
  clearShape: { fill: 'color', stroke: 'color', fillOpacity: 0 },
  clearArea: { fill: 'color', fillOpacity: 0 },
  overlap: { fill: 'mix' },
  heat: { fill: 'heat' },
  keyFrame: { fill: 'none', stroke: 'text', strokeOpacity: 0.55, strokeWidth: 0.5 },
  none: { fill: 'none' },
  edge: { fill: 'none', stroke: 'color' },
  fineEdge: { fill: 'none', stroke: 'color', strokeWidth: 0.75 },
  frame: { fill: 'none', stroke: 'text', strokeOpacity: 0.6 },
  empty: { fillOpacity: 0.04 },
  hatching: { fill: 'none', stroke: 'text', strokeOpacity: 0.55, strokeWidth: 0.9 },
  highlight: { fill: 'highlight', fillOpacity: 0.42 },
  dottedHighlight: { fillOpacity: 0, isDotted: true },
  leader: { stroke: 'text', strokeOpacity: 0.7, strokeWidth: 0.8 },
  pointer: { fill: 'color', stroke: 'color', isUnbroken: true },
  bracket: { stroke: 'color', strokeWidth: 1.5 },
  // In a chart.
  bar: { fillOpacity: 0.72 },
  fadedBar: { fillOpacity: 0.45 },
  highlightedBar: { fill: 'highlight', fillOpacity: 1 },
  coloredBar: { fill: 'color', stroke: 'text', strokeWidth: 0.5 },
  total: { fill: 'color', fillOpacity: 0.6 },
  band: { fillOpacity: 0.05 },
  highlightedBand: { fill: 'highlight', fillOpacity: 0.22 },
  guide: { stroke: 'color', strokeOpacity: 0.3 },
  tie: { stroke: 'text', strokeOpacity: 0.72, strokeWidth: 1.5 },
} satisfies Record<string, InkStyle>

export type Ink = keyof typeof INKS

/** How a set's curve is stroked. Its `weight` is a multiple of the drawing's stroke width. */
export interface Line {
  dashes?: string
  isRound?: boolean
  weight?: number
  opacity?: number
}

/** The colours, opacities and widths of a figure, wherever it is shown. */
export interface Look {
  /** What the fill of a zone shows. */
  fills: 'sets' | 'sizes' | 'nothing'
  /** Whether it has no hue at all. An author's colour for a set is then left out, and one for a zone turns grey. */
  isGrey?: boolean
  /** As many of each as `SLOTS` says. */
  palette: readonly string[]
  dashes: readonly (string | undefined)[]
  /** With these, a set has the colour of text, and a line for its `dashes` and its `slot` tells it from the others. */
  lines?: readonly (readonly Line[])[]
  highlight: string
  inks: Readonly<Record<Ink, InkStyle>>
  /** The opacity of each set's fill. */
  fillOpacity(layering: Layering, areMidTones: boolean): number
  /** The opacity of the fill of an overlap in which so many hues meet, as a multiple of that. */
  overlap(hues: number): number
  /** The percent of its set's colour in a name, where fills `cover` this share of the page behind it. Else names are plain. */
  tint?(cover: number, isOwnColor: boolean): number
}

const STRENGTHS = { full: 1, faint: 0.33, none: 0 }

export const COLORED: Look = {
  fills: 'sets',
  // Mid-tones, so that each has 3:1 contrast on white and on a dark page. They differ in lightness as well as in hue, and
  // stay apart under the three kinds of dichromacy (as simulated by Machado, Oliveira and Fernandes, 2009).
  palette: ['#2e6cda', '#f06301', '#03a393', '#ae3ca1', '#9e9252', '#957efe', '#cd2a29', '#706c69'],
  dashes: [undefined, '7 4', '2 3', '9 3 2 3'],
  highlight: '#4f94ee',
  inks: INKS,
  // Fills add up where sets overlap, and would take the text's contrast, sooner in very light or dark colours.
  fillOpacity: ({ deepest, strength }, areMidTones) =>
    Math.min(0.16, (areMidTones ? 0.44 : 0.24) / deepest) * STRENGTHS[strength],
  // Each further hue adds less, or the deepest overlap would outshine the curves round it.
  overlap: (hues) => 5.1 - 7.8 / hues,
  // As much as keeps 4.5:1 contrast. An author's own colour may be far from a mid-tone, and so has less.
  tint: (cover, isOwnColor) => Math.round(Math.min(62, 70 - 110 * cover) * (isOwnColor ? 0.55 : 1)),
}
