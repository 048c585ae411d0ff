import type { Segment } from "@biowave/core"
import { follows, maxOf, sampleTime, sumOf, type Timed, tidy, tidyTime } from "@biowave/core/codec"

/** A rate and segments, and the furthest that they put a sample from its row's time, in seconds. */
export interface Timing extends Timed {
  readonly worst: number
}

/** Turns the times of a column's samples into a timing, without keeping them all. */
export interface Clock {
  add(time: number): void
  /** Undefined when the times give no rate. */
  finish(): Timing | undefined
}

/** Under a microsecond, and above the error of times that were rounded to one. */
const EXACT = 9e-7

/** At a known rate, a sample that is off by more than the tolerance starts a segment. */
export class StatedClock implements Clock {
  private readonly segments: Array<{ onset: number; count: number }> = []
  private worst = 0
  private readonly sampleRate: number
  private readonly tolerance: number

  constructor(sampleRate: number, tolerance = EXACT) {
    this.sampleRate = sampleRate
    this.tolerance = tolerance
  }

  add(time: number): void {
    const last = this.segments[this.segments.length - 1]
    const off = last ? Math.abs(time - last.onset - last.count / this.sampleRate) : 0
    if (!last || (off > this.tolerance && follows(last, tidyTime(time), this.sampleRate))) {
      this.segments.push({ onset: tidyTime(time), count: 1 })
      return
    }
    last.count++
    if (off > this.worst) this.worst = off
  }

  finish(): Timing {
    const { sampleRate, segments, worst } = this
    return { sampleRate, segments, worst, sampleCount: sumOf(segments, (segment) => segment.count) }
  }
}

export const median = (values: ReadonlyArray<number>): number =>
  values.toSorted((a, b) => a - b)[(values.length - 1) >> 1] ?? 0

/** The step above which there is a gap. Long steps that are common are rounding or packets, not gaps. */
function gapThreshold(times: ReadonlyArray<number>): number {
  const steps = times.slice(1).map((time, at) => time - (times[at] ?? 0))
  let usual = median(steps.filter((step) => step > 0))
  if (usual === 0) return Infinity
  // A step of one in the last decimal cannot tell a dropped sample from rounding.
  const coarse = Math.abs(Math.log10(usual) - Math.round(Math.log10(usual))) < 1e-3
  const onGrid = steps.every((step) => step > 0 && Math.abs(step / usual - Math.round(step / usual)) < 0.05)
  for (;;) {
    const long = steps.filter((step) => step > 1.501 * usual)
    const dropped = onGrid && (!coarse || median(long) > 2.5 * usual)
    if (dropped || long.length < 3 || long.length <= 0.02 * steps.length) return 1.501 * usual
    usual = median(long)
  }
}

/** The rate with the fewest decimals that the times allow. */
function simplestRate(rate: number, doubt: number): number {
  const period = tidy(1 / rate, 9)
  for (let decimals = 0; decimals < 9; decimals++) {
    const rounded = Number(rate.toFixed(decimals))
    if (rounded > 0 && Math.abs(rounded - rate) <= doubt * rate) return rounded
    const roundPeriod = tidy(period, decimals + 1)
    if (doubt < 1e-6 && Math.abs(roundPeriod - period) <= doubt * period) return 1 / roundPeriod
  }
  return rate
}

const KEPT_TIMES = 1024

/** Finds the rate too. The first times decide what a gap is, and a thinned-out selection checks the result. */
export class InferredClock implements Clock {
  private first: number[] = []
  private threshold: number | undefined
  private readonly runs: Array<{ onset: number; end: number; count: number; sum: number; moment: number }> = []
  private kept: number[] = []
  private stride = 1
  private count = 0
  private shortest = Infinity
  private longest = 0
  /** Between the first and the last change of time in each run: how many samples, and how long. */
  private readonly ticks = { samples: 0, seconds: 0, latest: -1, repeats: 0 }

  add(time: number): void {
    if (this.threshold !== undefined) this.place(time, this.threshold)
    else if (this.first.push(time) === KEPT_TIMES) this.settle()
  }

  private settle(): void {
    this.threshold = gapThreshold(this.first)
    for (const time of this.first) this.place(time, this.threshold)
    this.first = []
  }

  private place(time: number, threshold: number): void {
    if (this.count++ % this.stride === 0 && this.kept.push(time) === KEPT_TIMES) {
      this.kept = this.kept.filter((_, at) => at % 2 === 0)
      this.stride *= 2
    }
    const run = this.runs[this.runs.length - 1]
    if (!run || time - run.end > threshold) {
      this.runs.push({ onset: time, end: time, count: 1, sum: 0, moment: 0 })
      this.ticks.latest = -1
      return
    }
    this.tick(time - run.end)
    this.shortest = Math.min(this.shortest, time - run.end)
    this.longest = Math.max(this.longest, time - run.end)
    run.end = time
    run.sum += time - run.onset
    run.moment += run.count++ * (time - run.onset)
  }

  private tick(step: number): void {
    const { ticks } = this
    if (step === 0) ticks.repeats++
    else {
      if (ticks.latest >= 0) {
        ticks.samples += this.count - ticks.latest
        ticks.seconds += step
      }
      ticks.latest = this.count
    }
  }

  finish(): Timing | undefined {
    if (this.threshold === undefined) this.settle()
    const span = sumOf(this.runs, ({ onset, end }) => end - onset)
    const doubt = Math.max(1e-9, ((this.longest - this.shortest) * Math.sqrt(this.runs.length)) / span)
    // Least squares of the time on the sample's number, with one slope for all runs.
    const spread = sumOf(this.runs, ({ count }) => (count * (count * count - 1)) / 12)
    const covariance = sumOf(this.runs, ({ count, sum, moment }) => moment - ((count - 1) / 2) * sum)
    // A line through a staircase of repeated times is too flat. The edges of the stairs are not.
    const { samples, seconds, repeats } = this.ticks
    const stairs = 2 * repeats > this.count && seconds > 0
    const sampleRate = simplestRate(stairs ? samples / seconds : spread / covariance, doubt)
    if (!(sampleRate > 0 && sampleRate < Infinity)) return undefined
    const segments: Segment[] = []
    for (const { onset, count } of this.runs) {
      const last = segments.at(-1)
      if (!last || follows(last, tidyTime(onset), sampleRate)) segments.push({ onset: tidyTime(onset), count })
      else segments[segments.length - 1] = { onset: last.onset, count: last.count + count }
    }
    const timed = { sampleRate, segments, sampleCount: this.count }
    const offs = this.kept.map((time, at) => Math.abs(time - sampleTime(timed, at * this.stride)))
    return { ...timed, worst: maxOf(offs, (off) => off, 0) }
  }
}
