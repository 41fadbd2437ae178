import type { Layering } from './display-list.js'

/** How something is filled and stroked. `color` is its own or its set's, and what is left out it inherits. */
export interface InkStyle {
  fill?: 'color' | 'highlight' | 'none'
  stroke?: 'color' | 'text'
  /** Whether its stroke is unbroken even if its set has dashes. */
  isUnbroken?: boolean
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
  none: { fill: 'none' },
  edge: { fill: 'none', stroke: 'color' },
  fineEdge: { fill: 'none', stroke: 'color', strokeWidth: 0.75 },
  frame: { fill: 'none', stroke: 'text', strokeOpacity: 0.6 },
  empty: { fillOpacity: 0.04 },
  hatching: { fill: 'none', stroke: 'text', strokeOpacity: 0.55, strokeWidth: 0.9 },
  highlight: { fill: 'highlight', fillOpacity: 0.42 },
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

/** The colours, opacities and widths of a figure, wherever it is shown. */
export interface Look {
  /** As many of each as `SLOTS` says. */
  palette: readonly string[]
  dashes: readonly (string | undefined)[]
  highlight: string
  inks: Readonly<Record<Ink, InkStyle>>
  /** The opacity of each set's fill. */
  fillOpacity(layering: Layering, hasOwnColors: boolean): number
  /** The percent of its set's colour in a name, where fills `cover` this share of the page behind it. */
  tint(cover: number, isOwnColor: boolean): number
}

const STRENGTHS = { full: 1, faint: 0.45, none: 0 }

export const COLORED: Look = {
  // Mid-tones, so that each has 3:1 contrast on white and on a dark page. They differ in lightness as well as in hue, and
  // stay apart under the three kinds of dichromacy (as simulated by Machado, Oliveira and Fernandes, 2009).
  palette: ['#2e6cda', '#f06301', '#03a393', '#ae3ca1', '#9e9252', '#957efe', '#cd2a29', '#706c69'],
  dashes: [undefined, '7 4', '2 3', '9 3 2 3'],
  highlight: '#4f94ee',
  inks: INKS,
  // Fills add up where sets overlap, and would take the text's contrast, sooner in an author's own colours.
  fillOpacity: ({ deepest, strength }, hasOwnColors) =>
    Math.min(0.16, (hasOwnColors ? 0.33 : 0.44) / deepest) * STRENGTHS[strength],
  // As much as keeps 4.5:1 contrast. An author's own colour may be far from a mid-tone, and so has less.
  tint: (cover, isOwnColor) => Math.round(Math.min(62, 70 - 110 * cover) * (isOwnColor ? 0.55 : 1)),
}
