import { tidy } from "@biowave/core/codec"
import { tickStep } from "d3-array"
import type { Stretch } from "./traces.js"

/** Round steps of a clock, from 15 s to a day. */
const CLOCK_STEPS = [15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, 86400]

/** Times up to this are given in seconds, and later ones as hours, minutes and seconds. */
const LAST_PLAIN_SECOND = 120

export interface TimeAxis {
  readonly ticks: ReadonlyArray<{ readonly time: number; readonly text: string }>
  readonly unit: string
}

function stepFor({ start, end }: Stretch, count: number): number {
  const least = (end - start) / count
  if (least <= 10) return tickStep(start, end, count)
  return CLOCK_STEPS.find((step) => step >= least) ?? 86400 * tickStep(start / 86400, end / 86400, count)
}

function asClock(time: number, decimals: number): string {
  const seconds = Number(Math.abs(time).toFixed(decimals))
  const minutes = String(Math.floor(seconds / 60) % 60).padStart(2, "0")
  const rest = (seconds % 60).toFixed(decimals).padStart(decimals > 0 ? decimals + 3 : 2, "0")
  return `${time < 0 ? "-" : ""}${Math.floor(seconds / 3600)}:${minutes}:${rest}`
}

/** About `count` round times within the stretch. */
export function timeAxis(stretch: Stretch, count: number): TimeAxis {
  const step = stepFor(stretch, count)
  const decimals = Math.min(12, Math.max(0, Math.ceil(-Math.log10(step) - 1e-9)))
  const plain = Math.max(-stretch.start, stretch.end) <= LAST_PLAIN_SECOND
  const first = Math.ceil(stretch.start / step - 1e-9)
  const length = Math.min(3 * count, Math.floor(stretch.end / step + 1e-9) - first + 1)
  const ticks = Array.from({ length }, (_, index) => tidy((first + index) * step)).map((time) => ({
    time,
    text: plain ? time.toFixed(decimals) : asClock(time, decimals),
  }))
  return { ticks, unit: plain ? "s" : "h:min:s" }
}
