/** The widest band, in px, that the strokes along one shared edge take up. */
const WIDEST_BAND = 9

/** Crowded drawings take a finer line. */
export const strokeWidthFor = (zoneCount: number): number => (zoneCount <= 12 ? 2 : zoneCount <= 60 ? 1.5 : 1)

/** The distance between the middles of strokes that run side by side, where `count` sets share an edge. */
export const laneWidth = (strokeWidth: number, count: number): number => Math.min(strokeWidth, WIDEST_BAND / count)
