import {
  type Annotation,
  EncodeError,
  groupBy,
  itemAt,
  type Measurement,
  maxOf,
  type RecordingHeader,
} from "@biowave/core/codec"
import { formatTime, type Moment } from "../ber/generalized-time.js"
import { writeAnnotation } from "../mapping/annotations.js"
import { observationTime, zeroOfHeader } from "../mapping/clock.js"
import type { EventWriting } from "../mapping/events.js"
import { MAX_HANDLE } from "../mapping/handles.js"
import { type Frame, frameOf } from "../mapping/header.js"
import { writeMeasurement } from "../mapping/measurements.js"
import { describeArray, periodOf } from "../mapping/signal.js"
import type { Archive } from "../schema/archive.js"
import type { ArrayKind, Descriptions, Phase } from "../schema/phase.js"
import type { PlannedArray } from "./arrays.js"
import { type BlockContents, dataSectionsOf, type PhasePlan, phaseAt, planPhases } from "./phases.js"

export interface Contents {
  readonly header: RecordingHeader
  readonly annotations: ReadonlyArray<Annotation>
  readonly measurements: ReadonlyArray<Measurement>
}

export interface ArchiveLayout {
  readonly arrays: ReadonlyArray<PlannedArray>
  /** Later phases refer to earlier descriptions, which takes far fewer handles. */
  readonly describeOnce: boolean
  readonly sectionDuration: number | undefined
}

export interface BuiltArchive {
  readonly archive: Archive
  readonly blocks: ReadonlyMap<Uint8Array, BlockContents>
}

/** The descriptions that a phase's data and events refer to. */
interface Scope {
  readonly handles: ReadonlyArray<number>
  readonly known: EventWriting["known"]
}

function timeAt(zero: Moment, onset: number): string {
  const time = formatTime(zero, onset)
  if (time) return time
  throw new EncodeError({ message: `FEF's times lie in the years 0 to 9999, and ${onset} s from the start does not` })
}

/** Every signal is described, with or without samples in this phase: that keeps their order, and tells twins apart. */
function arrayDescriptions(
  arrays: ReadonlyArray<PlannedArray>,
  { handles }: Scope,
  frame: Frame,
): Pick<Descriptions, ArrayKind> {
  const described = arrays.map((array, at) => ({
    array,
    description: { ...describeArray(array, frame), handle: itemAt(handles, at) },
  }))
  const ofKind = (kind: ArrayKind) => described.filter(({ array }) => array.kind === kind)
  const waves = (kind: ArrayKind) =>
    ofKind(kind).map(({ array, description }) => ({
      ...description,
      samplePeriod: periodOf(1, array.signal.sampleRate),
    }))
  return {
    realTimeArrays: waves("realTimeArrays"),
    timeArrays: waves("timeArrays"),
    distributions: ofKind("distributions").map(({ description }) => description),
  }
}

function eventsOf(
  events: Omit<Contents, "header">,
  plan: PhasePlan,
  zero: Moment,
  base: Pick<EventWriting, "frame" | "known" | "handlesOf">,
) {
  let end = plan.end
  const timeOf: EventWriting["timeOf"] = (onset) => {
    const absolute = formatTime(zero, onset)
    if (absolute) end = Math.max(end, onset)
    return absolute === undefined ? undefined : observationTime(absolute, onset - plan.onset)
  }
  const descriptions = { numerics: [], enumerations: [] }
  const measured = { numerics: [], enumerations: [], alerts: [], attributeChanges: [] }
  const writing: EventWriting = { ...base, timeOf, descriptions, measured }
  for (const annotation of events.annotations) writeAnnotation(annotation, writing)
  for (const measurement of events.measurements) writeMeasurement(measurement, writing)
  return { descriptions: writing.descriptions, measured: writing.measured, end }
}

/** One test with a phase for each start of a segment. Undefined when that takes more handles than there are. */
export function buildArchive(
  contents: Contents,
  { arrays, describeOnce, sectionDuration }: ArchiveLayout,
): BuiltArchive | undefined {
  const plans = planPhases(arrays)
  if (plans.length * (describeOnce ? 2 : 2 + arrays.length) > MAX_HANDLE) return undefined
  const [frame, zero] = [frameOf(contents.header), zeroOfHeader(contents.header)]
  const annotations = groupBy(contents.annotations, ({ onset }) => phaseAt(plans, onset))
  const measurements = groupBy(contents.measurements, ({ onset }) => phaseAt(plans, onset))
  const positions = new Map(arrays.map(({ source }, at) => [source, at]))
  const blocks = new Map<Uint8Array, BlockContents>()
  let shared: Scope | undefined
  const phases = plans.map((plan, at): { phase: Phase; end: number } => {
    const scope = shared ?? { handles: arrays.map(() => frame.handles.next()), known: new Map() }
    const described = shared ? {} : arrayDescriptions(arrays, scope, frame)
    if (describeOnce) shared = scope
    const { handles, known } = scope
    const handlesOf: EventWriting["handlesOf"] = (signals = []) =>
      signals.flatMap((signal) => handles[positions.get(signal) ?? -1] ?? [])
    const own = { annotations: annotations.get(at) ?? [], measurements: measurements.get(at) ?? [] }
    const { descriptions, measured, end } = eventsOf(own, plan, zero, { frame, known, handlesOf })
    const [first, ...later] = dataSectionsOf(plan, { arrays, handles, sectionDuration, blocks })
    const phase = {
      handle: frame.handles.next(),
      startTime: timeAt(zero, plan.onset),
      stopTime: timeAt(zero, end),
      descriptions: { handle: frame.handles.next(), ...described, ...descriptions },
      measured: [{ ...first, ...measured }, ...later],
    }
    return { phase, end }
  })
  const startTime = timeAt(zero, Math.min(0, itemAt(plans, 0).onset))
  const stopTime = timeAt(
    zero,
    maxOf(phases, ({ end }) => end),
  )
  const archive = frame.around(
    phases.map(({ phase }) => phase),
    { startTime, stopTime },
  )
  return frame.handles.exhausted() ? undefined : { archive, blocks }
}
