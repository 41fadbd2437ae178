export { EulerError, type Problem } from './problem.js'
export { type Rendered, type RenderOptions, render } from './render.js'
export type { Report } from './report.js'
