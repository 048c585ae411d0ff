import type { Annotation } from "@biowave/core"
import { compact, itemAt, type Report, sampleIndex, sampleTime, type Timed, tidyTime } from "@biowave/core/codec"
import { brainvisionAttributes, linesOf, textValue } from "./attributes.js"
import { NEW_SEGMENT } from "./markers.js"
import type { BrainVisionMarker } from "./native.js"
import { rules } from "./rules.js"

type Naming = Pick<BrainVisionMarker, "type" | "description">

const COMMENT = "Comment"

/** Types that Recorder and Analyzer write. Only these are split off a text, so that "5 mg/kg" stays whole. */
const USUAL_TYPES = new Set([
  NEW_SEGMENT,
  "Bad Interval",
  "DC Correction",
  "Event",
  "Optic",
  "Peak",
  "Pulse Artifact",
  "Response",
  "Scanner",
  "Stimulus",
  "SyncStatus",
  "Threshold",
  "Time 0",
  "Toggle",
  "Trigger",
  "UserDefined",
  "Voltage",
])

const textOf = ({ type, description }: Naming): string =>
  type === COMMENT || type === "" ? description : description === "" ? type : `${type}/${description}`

/** The type and description that give `text`: under the source's own type if that still fits. */
function namingOf(text: string, sourceType?: string): Naming {
  const [head = ""] = text.split("/", 1)
  for (const type of [sourceType, USUAL_TYPES.has(head) ? head : undefined]) {
    if (type === undefined) continue
    const naming = { type, description: type === COMMENT || type === "" ? text : text.slice(type.length + 1) }
    if (textOf(naming) === text) return naming
  }
  return { type: COMMENT, description: text }
}

export function toAnnotation(marker: BrainVisionMarker, timed: Timed, channels: number, report: Report): Annotation {
  const { position, size, channel, type, properties } = marker
  if (position === 0) report(rules.markerZero, "Found the position 0, expected 1 or more", { path: "annotations" })
  else if (position < 1)
    report(rules.marker, `Found the position ${position}, expected 1 or more`, { path: "annotations" })
  if (position > timed.sampleCount) {
    report(rules.markerPosition, `Found a marker at data point ${position}, expected at most ${timed.sampleCount}`)
  }
  if (channel > channels) report(rules.marker, `Found a marker on channel ${channel}, expected at most ${channels}`)
  const text = textOf(marker)
  const markerType = namingOf(text).type === type ? undefined : [type]
  const plain = !markerType && properties.length === 0
  return compact({
    onset: tidyTime(sampleTime(timed, position === 0 ? 0 : position - 1)),
    // A size of 1 is how the format says "an instant".
    duration: size > 1 ? tidyTime(size / timed.sampleRate) : undefined,
    text,
    signals: channel > 0 && channel <= channels ? [channel - 1] : undefined,
    attributes: plain
      ? undefined
      : brainvisionAttributes.set([], { markerType, properties: textValue(properties.join("\n")) }),
  })
}

/** The sample nearest to a time. After the end of the data the grid goes on. */
function nearestSample(timed: Timed, seconds: number): number {
  const after = sampleIndex(timed, seconds)
  if (after === timed.sampleCount) {
    const last = Math.max(0, after - 1)
    return last + Math.max(0, Math.round((seconds - sampleTime(timed, last)) * timed.sampleRate))
  }
  return after > 0 && seconds - sampleTime(timed, after - 1) < sampleTime(timed, after) - seconds ? after - 1 : after
}

/** `channelOf` gives the channel number of each of the source's signals that is written. */
export function toMarker(
  annotation: Annotation,
  timed: Timed,
  channelOf: ReadonlyMap<number, number>,
): BrainVisionMarker {
  const { onset, duration = 0, text, signals = [], attributes = [] } = annotation
  const { markerType, properties } = brainvisionAttributes.get(attributes)
  return {
    ...namingOf(text, markerType?.[0]),
    position: Math.min(Number.MAX_SAFE_INTEGER, nearestSample(timed, onset) + 1),
    size: Math.max(1, Math.min(Number.MAX_SAFE_INTEGER, Math.round(duration * timed.sampleRate))),
    channel: (signals.length === 1 && channelOf.get(itemAt(signals, 0))) || 0,
    properties: linesOf(properties),
  }
}
