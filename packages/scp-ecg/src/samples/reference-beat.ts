import { minOf } from "@biowave/core/codec"
import { rules } from "../rules.js"
import { type BeatPositions, beatSamples } from "../sections/beats.js"
import { checkWaveform, decodeStreams, type Streams } from "./streams.js"

/** The samples of each lead of section 5. A lead without data has none. */
export function decodeReferenceBeat(streams: Streams, positions: BeatPositions | undefined): Int32Array[] {
  const { waveform, report, offset } = streams
  checkWaveform(streams)
  const declared = beatSamples(positions?.referenceMilliseconds ?? 0, waveform.interval)
  const leads = decodeStreams(
    streams,
    waveform.byteCounts.map(() => declared || Infinity),
  )
  if (declared === 0) {
    // Padding may decode as samples, so the shortest lead is the nearest to the truth.
    const count = minOf(leads, ({ values }) => values.length || Infinity)
    const message = "Found no length of the reference beat, expected one in section 4. It is taken from the data"
    report(rules.beatLength, message, { path: "sections[5]", offset })
    return leads.map(({ values }) => values.subarray(0, count))
  }
  for (const { values, place } of leads) {
    const message = `Found ${values.length} samples in a lead of the reference beat, expected ${declared}`
    // One short is the producer's rounding of the length.
    const mild = values.length === 0 || values.length === declared - 1
    if (values.length < declared) report(mild ? rules.beatLength : rules.sampleCount, message, place)
  }
  return leads.map(({ values }) => values)
}
