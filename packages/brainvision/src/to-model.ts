import type { Annotation, RecordingHeader, SignalHeader } from "@biowave/core"
import { compact, itemAt, maxOf, type Report, refusal, sliceSegments, tidy } from "@biowave/core/codec"
import { toAnnotation } from "./annotations.js"
import { brainvisionAttributes, textValue } from "./attributes.js"
import { toPosition } from "./channels.js"
import { formatSetup, parseSetup } from "./comment.js"
import { SAMPLE_TYPE_OF } from "./header.js"
import type { BrainVisionHeader, BrainVisionMarker } from "./native.js"
import { rules } from "./rules.js"
import { timelineOf } from "./segments.js"

function sampleRateOf(samplingInterval: number): number {
  const rate = 1e6 / samplingInterval
  if (!(rate > 1e-9 && rate < 1e12)) {
    throw refusal(rules.field, `Found SamplingInterval=${samplingInterval}, expected microseconds between samples`)
  }
  // Dividing twice may miss a round rate by its last bit.
  return Math.abs(tidy(rate, 11) / rate - 1) < 1e-14 ? tidy(rate, 11) : rate
}

/** `counts` are the samples of each channel. */
export function toModel(
  native: BrainVisionHeader,
  markers: ReadonlyArray<BrainVisionMarker>,
  counts: ReadonlyArray<number>,
  report: Report,
): { header: RecordingHeader; annotations: Annotation[] } {
  const { channels, comment, averagedSegments } = native
  const sampleRate = sampleRateOf(native.samplingInterval)
  const points = maxOf(counts, (count) => count)
  const grid = { sampleRate, points, segmentPoints: native.segmentDataPoints }
  const { start, segments, absorbed } = timelineOf(markers, grid, report)
  const timed = { sampleRate, sampleCount: points, segments }
  const setup = parseSetup(
    comment,
    channels.map((channel) => channel.name),
  )
  const signals = channels.map((channel, at): SignalHeader => {
    const sampleCount = itemAt(counts, at)
    return compact({
      label: channel.name,
      unit: channel.unit,
      sampleRate,
      sampleCount,
      sampleType: SAMPLE_TYPE_OF[native.data.format],
      calibration: { gain: channel.resolution, offset: 0 },
      segments: sampleCount === points ? segments : sliceSegments(timed, 0, sampleCount),
      reference: channel.reference || undefined,
      position: toPosition(channel.coordinates),
      ...setup[at],
      attributes: brainvisionAttributes.set([], { properties: textValue(channel.properties.join("\n")) }),
    })
  })
  const onlyTables = comment === formatSetup(channels.map((channel, at) => ({ ...channel, ...setup[at] })))
  const attributes = brainvisionAttributes.set([], {
    comment: onlyTables ? undefined : textValue(comment),
    properties: textValue(native.properties.join("\n")),
    segmentationType: textValue(native.segmentationType),
    averagedSegments: averagedSegments === undefined ? undefined : [Math.min(averagedSegments, 0xffffffff)],
  })
  const origin = compact({ format: "brainvision", version: native.version })
  return {
    header: compact({ start, patient: {}, equipment: {}, study: {}, signals, attributes, origin }),
    annotations: markers
      .filter((marker) => !absorbed.has(marker))
      .map((marker) => toAnnotation(marker, timed, channels.length, report)),
  }
}
