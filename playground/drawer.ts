import type { Job, Outcome } from './draw.js'

/** How long an overtaken job may go on. Most end within it, and a worker that has warmed up is worth keeping. */
export const PATIENCE_MS = 250

interface Request {
  job: Job
  resolve(outcome?: Outcome): void
}

function failure(cause = 'The worker did not start.'): Outcome {
  const hint = 'This is a fault of remark-euler. Please report it, with the block.'
  return { messages: [{ severity: 'error', reason: `Drawing failed. ${cause}`, hint, line: 0, column: 1 }], named: [] }
}

/** Draws one job at a time in a worker, and cares only for the latest. */
export class Drawer {
  readonly #startWorker: () => Worker
  #worker?: Worker
  #running?: Request
  #waiting?: Request
  #timer?: ReturnType<typeof setTimeout>

  constructor(startWorker: () => Worker) {
    this.#startWorker = startWorker
  }

  /** Gives nothing for a job that a later one overtakes. */
  draw(job: Job): Promise<Outcome | undefined> {
    return new Promise((resolve) => {
      this.#running?.resolve()
      this.#waiting?.resolve()
      this.#waiting = { job, resolve }
      if (this.#running) this.#timer ??= setTimeout(() => this.#abandon(), PATIENCE_MS)
      else this.#finish()
    })
  }

  #abandon(outcome?: Outcome): void {
    this.#worker?.terminate()
    this.#worker = undefined
    this.#finish(outcome)
  }

  /** Ends the running job, and starts the one that waits. */
  #finish(outcome?: Outcome): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#running?.resolve(outcome)
    this.#running = this.#waiting
    this.#waiting = undefined
    if (!this.#running) return
    this.#worker ??= this.#start()
    this.#worker.postMessage(this.#running.job)
  }

  #start(): Worker {
    const worker = this.#startWorker()
    // What an ended worker had already sent is no answer to its successor's job.
    worker.onmessage = ({ data }) => worker === this.#worker && this.#finish(data)
    worker.onerror = ({ message }) => worker === this.#worker && this.#abandon(failure(message))
    return worker
  }
}
