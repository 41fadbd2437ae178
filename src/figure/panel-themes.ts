import type { Color } from '../paint/display-list.js'
import { LOOKS } from '../paint/looks.js'
import { fileTheme, pageTheme, type Theme } from '../paint/themes.js'
import type { DrawnPanel } from '../views/narrow.js'

// Each panel has its own look, but a colour that a page has to supply gets one stand-in throughout the figure.

const colorsIn = (panels: readonly DrawnPanel[]): Color[] => [
  ...panels.flatMap(({ picture }) => picture.colors),
  ...panels.flatMap(({ phrasing }) => phrasing.spec.zoneColors?.map(({ color }) => color) ?? []),
]

export const pageThemeOf = ({ phrasing }: DrawnPanel, panels: readonly DrawnPanel[]): Theme =>
  pageTheme(LOOKS[phrasing.spec.settings.look], colorsIn(panels))

export const fileThemeOf = ({ phrasing }: DrawnPanel, panels: readonly DrawnPanel[]): Theme =>
  fileTheme(colorsIn(panels), LOOKS[phrasing.spec.settings.look])
