import { draw, type Job } from './draw.js'

// The page hears of a reported error, but not of a rejected promise.
addEventListener('message', ({ data }: MessageEvent<Job>) =>
  draw(data).then((outcome) => postMessage(outcome), reportError),
)
