import { pointOnEllipse } from './ellipse.js'
import type { Path, Segment } from './path.js'

/** Closed paths as the `d` of an SVG `<path>`, with every digit. */
export const exactPathData = (paths: readonly Path[]): string =>
  paths.map(({ start, segments }) => `M${start.join(' ')}${segments.map(segmentData).join('')}Z`).join('')

function segmentData(segment: Segment): string {
  if (segment.kind === 'line') return `L${segment.to.join(' ')}`
  if (segment.kind === 'cubic') return `C${[...segment.handles, segment.to].flat().join(' ')}`
  const { ellipse, from, sweep, to } = segment
  // SVG finds an arc's centre from its ends, which it does badly near a half turn and not at all for a whole one.
  const steps = Math.ceil(Math.abs(sweep) / 2.5)
  let data = ''
  for (let i = 1; i <= steps; i++) {
    const end = i < steps ? pointOnEllipse(ellipse, from + (sweep * i) / steps) : to
    data += `A${ellipse.rx} ${ellipse.ry} ${ellipse.angle} 0 ${sweep > 0 ? 1 : 0} ${end.join(' ')}`
  }
  return data
}
