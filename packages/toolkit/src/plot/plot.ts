import type { RecordingLike, RunOptions, SignalRef, TimeWindow } from "@biowave/core"
import { runAsync } from "@biowave/core/codec"

/** What `plotSvg` takes. Without `start` and `end` it draws the whole recording. */
export interface PlotOptions extends TimeWindow, RunOptions {
  /** The signals to draw, in this order. The default is all but median beats. */
  readonly signals?: ReadonlyArray<SignalRef> | undefined
  /**
   * `stacked` gives each signal a row. `ecg` draws up to 10 s of twelve leads on A4, at 25 mm/s and 10 mm/mV. The
   * default is `ecg` for 2 to 20 s of twelve or more leads and nothing else, when no `signals` are given.
   */
  readonly layout?: "stacked" | "ecg" | undefined
  /** Of the stacked layout, in pixels. The default is 1200. */
  readonly width?: number | undefined
  readonly title?: string | undefined
}

/**
 * Draws signals and annotations as an SVG document. It streams, and reduces a long stretch to the lowest and highest
 * sample of each pixel, so spikes survive.
 *
 * @example
 * const svg = await plotSvg(recording, { start: 3600, end: 3630, signals: ["EEG Fpz-Cz", "EOG horizontal"] })
 */
export async function plotSvg(recording: RecordingLike, options: PlotOptions = {}): Promise<string> {
  // Programs that never plot need not load the chart libraries.
  const { draw } = await import("./draw.js")
  return runAsync(draw(recording, options), options)
}
