import type { Annotation, RecordingHeader } from "@biowave/core"
import { compact, itemAt } from "@biowave/core/codec"
import { toMarker } from "./annotations.js"
import { brainvisionAttributes, linesOf } from "./attributes.js"
import { toCoordinates } from "./channels.js"
import { commentFor } from "./comment.js"
import type { Layout } from "./layout.js"
import { isNewSegment } from "./markers.js"
import type { BrainVisionHeader, BrainVisionMarker } from "./native.js"
import { oneLine } from "./sections.js"
import { segmentMarkers } from "./segments.js"

export function markersFor(
  { start }: RecordingHeader,
  annotations: ReadonlyArray<Annotation>,
  layout: Layout,
): BrainVisionMarker[] {
  const channelOf = new Map(layout.origins.map(({ source }, at) => [source, at + 1]))
  const markers = annotations.map((annotation) => toMarker(annotation, layout, channelOf))
  const marked = new Set(markers.filter(isNewSegment).map((marker) => marker.position))
  return segmentMarkers(layout, start, marked)
    .concat(markers)
    .sort((a, b) => a.position - b.position)
}

type Described = Omit<BrainVisionHeader, "version" | "dataFile" | "markerFile" | "data" | "orientation">

/** The part of the header that describes the recording, and not how it is stored. */
export function describe(header: RecordingHeader, layout: Layout, resolutions: ReadonlyArray<number>): Described {
  const kept = brainvisionAttributes.get(header.attributes)
  const signals = layout.origins.map(({ source }) => itemAt(header.signals, source))
  const channels = signals.map((signal, at) =>
    compact({
      name: oneLine(signal.label).trim(),
      reference: signal.reference ?? "",
      resolution: itemAt(resolutions, at),
      // Other programs know the micro sign, but not the Greek letter.
      unit: signal.unit.replace(/^\u03bcV$/, "\u00b5V"),
      coordinates: toCoordinates(signal.position),
      properties: linesOf(brainvisionAttributes.get(signal.attributes).properties),
    }),
  )
  const rows = channels.map((channel, at) => ({ ...itemAt(signals, at), ...channel }))
  // After a slice the segments may no longer be equally long.
  const length = layout.segments[0]?.count
  const segmentationType = layout.segments.every(({ count }) => count === length)
    ? kept.segmentationType?.[0]
    : undefined
  return compact({
    dataPoints: layout.sampleCount,
    samplingInterval: 1e6 / layout.sampleRate,
    segmentationType,
    segmentDataPoints: segmentationType ? length : undefined,
    averagedSegments: kept.averagedSegments?.[0],
    signed: false,
    channels,
    properties: linesOf(kept.properties),
    comment: commentFor(rows, kept.comment?.[0] ?? ""),
  })
}
