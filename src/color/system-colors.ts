const NAMES_BY_COLOR = {
  '#fff': `accentcolortext activecaption appworkspace background canvas field highlighttext inactivecaption infobackground
menu scrollbar selecteditemtext window`,
  '#000': `activeborder buttonborder buttontext canvastext captiontext fieldtext inactiveborder infotext marktext menutext
threeddarkshadow threedhighlight threedlightshadow threedshadow windowframe windowtext`,
  '#efefef': 'buttonface buttonhighlight buttonshadow threedface',
  '#808080': 'graytext inactivecaptiontext',
  '#0075ff': 'accentcolor highlight selecteditem',
  '#00e': 'linktext',
  '#551a8b': 'visitedtext',
  '#f00': 'activetext',
  '#ff0': 'mark',
}

/** The system colours of CSS Color 4, the deprecated ones too, about as a browser has them on a light page. */
export const SYSTEM_COLORS: ReadonlyMap<string, string> = new Map(
  Object.entries(NAMES_BY_COLOR).flatMap(([color, names]) => names.split(/\s/).map((name) => [name, color] as const)),
)
