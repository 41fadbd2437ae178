/** That one place lies at least `length` beyond another. */
export interface Link {
  from: number
  to: number
  length: number
}

/** Lengths that differ by less than this many px are the same. */
const SAME = 1e-6

/**
 * Places on a line, held apart by difference constraints and solved by longest paths. Links come in an order in which
 * all that lead to a place precede all that leave it. Place 0 is the start, and the last is the end.
 */
export class Spacing {
  constructor(
    private readonly count: number,
    private readonly links: readonly Link[],
  ) {}

  /** The least distance from start to end. */
  span(): number {
    return this.earliest()[this.count - 1]
  }

  /** Each place as near to the start as it can be. */
  earliest(): number[] {
    const places = new Array<number>(this.count).fill(0)
    for (const { from, to, length } of this.links) places[to] = Math.max(places[to], places[from] + length)
    return places
  }

  /** Each place in the middle of its play, when the end is `total` from the start. */
  places(total: number): number[] {
    const latest = this.latest(total)
    return this.earliest().map((place, i) => (place + latest[i]) / 2)
  }

  /**
   * Lengthens some links as water fills a vessel: the shortest first, and equals together, until each has reached its
   * limit or the span has reached `total`.
   */
  stretch(links: readonly Link[], total: number, limitOf: (link: Link) => number = () => Infinity): void {
    for (let open = links; open.length; ) {
      const [early, late] = [this.earliest(), this.latest(total)]
      const playOf = ({ from, to, length }: Link): number => late[to] - early[from] - length
      open = open.filter((link) => playOf(link) > SAME && link.length < limitOf(link) - SAME)
      if (!open.length) return
      const level = Math.min(...open.map(({ length }) => length))
      const rising = new Set(open.filter(({ length }) => length < level + SAME))
      let rise = Infinity
      for (const link of open)
        rise = Math.min(rise, rising.has(link) ? Math.min(playOf(link), limitOf(link) - level) : link.length - level)
      // Several may lie on one path. The span is convex in the rise, so Newton's method comes down on it from above.
      for (;;) {
        for (const link of rising) link.length = level + rise
        const { span, slope } = this.spanWithSlope(rising)
        if (span < total + SAME / 2 || !slope) break
        rise -= (span - total) / slope
      }
    }
  }

  private latest(total: number): number[] {
    const places = new Array<number>(this.count).fill(total)
    for (let i = this.links.length - 1; i >= 0; i--) {
      const { from, to, length } = this.links[i]
      places[from] = Math.min(places[from], places[to] - length)
    }
    return places
  }

  /** The span, and how many of the rising links lie on a longest path. */
  private spanWithSlope(rising: ReadonlySet<Link>): { span: number; slope: number } {
    const places = new Array<number>(this.count).fill(0)
    const slopes = new Array<number>(this.count).fill(0)
    for (const link of this.links) {
      if (places[link.from] + link.length <= places[link.to]) continue
      places[link.to] = places[link.from] + link.length
      slopes[link.to] = slopes[link.from] + (rising.has(link) ? 1 : 0)
    }
    return { span: places[this.count - 1], slope: slopes[this.count - 1] }
  }
}
