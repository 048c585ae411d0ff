import { continuous, recordReader, refusal, type SignalLayout, type Source } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { Content, Context } from "./content.js"
import { sweepStartOf } from "./epochs.js"
import { dataOffsetOf } from "./header.js"
import type { NeuroscanHeader } from "./native.js"
import { rules } from "./rules.js"

const UNUSED_BYTES = 5
const FLOAT_BYTES = 4

/** The bytes of all means, and of all variances. */
function sizesOf({ electrodes, points, hasVariance }: NeuroscanHeader): { means: number; variances: number } {
  const values = electrodes.length * points * FLOAT_BYTES
  return { means: values + electrodes.length * UNUSED_BYTES, variances: hasVariance ? values : 0 }
}

export function fitsAverage(header: NeuroscanHeader, fileSize: number): boolean {
  const { means, variances } = sizesOf(header)
  return [fileSize, header.footerPosition].includes(dataOffsetOf(header) + means + variances)
}

/** The whole is one record. Time 0 is the stimulus, so that onsets are latencies. */
export function openAverage(source: Source, header: NeuroscanHeader, { report, options }: Context): Content {
  const { electrodes, points } = header
  const dataOffset = dataOffsetOf(header)
  const { means, variances } = sizesOf(header)
  const present = source.size - dataOffset
  if (present < means + variances) {
    const message = `Found ${Math.max(0, present)} bytes of averages, expected ${means + variances}`
    if (present < means) throw refusal(rules.dataSize, message, { offset: source.size })
    report(rules.dataSize, message, { offset: source.size })
  }
  const available = variances > 0 && present >= means + variances
  const withVariances = available && options.variance === true
  if (available && !withVariances)
    report(rules.variance, "Found variances, which are left out", { offset: dataOffset + means })
  const place = (first: number, step: number): SignalLayout[] =>
    electrodes.map((_, at) => ({ sampleType: "float32", samplesPerRecord: points, offset: first + at * step }))
  const signals = [...place(UNUSED_BYTES, UNUSED_BYTES + points * FLOAT_BYTES), ...place(means, points * FLOAT_BYTES)]
  const recordBytes = means + (withVariances ? variances : 0)
  return {
    storage: { sampleType: "float32", sampleCount: points, segments: continuous(points, sweepStartOf(header)) },
    samples: recordReader(source, { dataOffset, recordBytes, littleEndian: true, signals }),
    annotations: Effect.succeed([]),
    variances: withVariances,
  }
}
