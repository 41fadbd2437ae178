export { type Fit, fitSized } from './sized.js'
export { fitUnsized, type UnsizedFit } from './unsized.js'
