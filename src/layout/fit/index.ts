export { type Fit, fitSized } from './sized.js'
export type { Kind } from './starts.js'
export { fitUnsized, type UnsizedFit } from './unsized.js'
