export { type Fit, fitSized } from './sized/fit-sized.js'
export type { Start } from './starts/sequence.js'
export { fitUnsized, type UnsizedFit } from './unsized/fit-unsized.js'
