import { type Report, refusal, sumOf } from "@biowave/core/codec"
import { rules } from "../rules.js"
import type { BeatPositions, Zone } from "../sections/beats.js"

export const subtractionZones = ({ zones }: BeatPositions): Zone[] =>
  zones.filter(({ type, end }) => type === 0 && end > 0)

/** Adds the reference beat, times `scale`, back to a lead whose first sample has the number `first`. */
export function addReferenceBeat(
  lead: { readonly samples: Float64Array; readonly first: number },
  beat: { readonly values: Int32Array; readonly scale: number },
  positions: BeatPositions,
  { lastSample, report }: { lastSample: number; report: Report },
): void {
  const { samples, first } = lead
  const spans = subtractionZones(positions).map(({ start, fiducial, end }, index) => {
    // The sample number at which the beat's first sample lies.
    const origin = fiducial - positions.referenceFiducial + 1
    const [least, most] = [Math.max(1, origin), Math.min(lastSample, origin + beat.values.length - 1)]
    if (start < least || end > most || end < start) {
      const message = `Found a zone from sample ${start} to ${end}, expected it within ${least} to ${most}`
      report(rules.zone, message, { path: `sections[4].zones[${index}]` })
    }
    return { origin, from: Math.max(start, least, first), to: Math.min(end, most, first + samples.length - 1) }
  })
  const covered = sumOf(spans, ({ from, to }) => Math.max(0, to - from + 1))
  if (covered > 2 * samples.length) {
    const message = `Found zones of ${covered} samples in a lead of ${samples.length}, expected them not to overlap`
    throw refusal(rules.zone, message, { path: "sections[4]" })
  }
  for (const { origin, from, to } of spans) {
    for (let number = from; number <= to; number++) {
      samples[number - first] = (samples[number - first] ?? 0) + (beat.values[number - origin] ?? 0) * beat.scale
    }
  }
}
