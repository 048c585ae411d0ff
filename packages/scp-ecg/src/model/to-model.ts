import type { Annotation, Measurement, RecordingData } from "@biowave/core"
import { type AttributeList, maxOf, type Report, tidy, tidyTime } from "@biowave/core/codec"
import { rules } from "../rules.js"
import type { Traces } from "../samples/decode.js"
import type { Trace } from "../samples/trace.js"
import type { Structure } from "../structure.js"
import { beatAnnotation, spikeAnnotation, spikeMeasurements } from "./beats.js"
import { decodeExtras, type Extras } from "./extras.js"
import { globalToModel, intervalsOf, restOfGlobal } from "./global.js"
import { headerOf } from "./header.js"
import { evened, isOpaque, kept, packSections } from "./kept.js"
import { perLeadToModel, restOfPerLead } from "./per-lead.js"
import { FIDUCIAL, measured } from "./quantities.js"
import { signalOf } from "./signals.js"
import { restOfInterpretation, statementsToModel } from "./statements.js"

/** The time of each QRS of section 4, where it has one. Its sample numbers are at the full rate. */
function beatTimesOf({ beatPositions }: Structure, traces: ReadonlyArray<Trace>): Array<number | undefined> {
  const rate = traces.find(({ part }) => part !== "longTerm")?.sampleRate
  return (beatPositions?.zones ?? []).map(({ fiducial }) =>
    rate && fiducial > 0 ? tidyTime((fiducial - 1) / rate) : undefined,
  )
}

function annotationsOf(
  structure: Structure,
  { traces, markedBeats }: Traces,
  instants: ReadonlyArray<number>,
): Annotation[] {
  const { interpretation, codedInterpretation, beatPositions, globalMeasurements } = structure
  const beats = beatTimesOf(structure, traces).flatMap((time, at) =>
    time === undefined ? [] : beatAnnotation(time, beatPositions?.zones[at]?.type ?? 0),
  )
  const ends = traces.map(({ part, onset, samples, sampleRate }) =>
    part === "beat" ? 0 : onset + samples.length / sampleRate,
  )
  const duration = tidyTime(maxOf(ends, (end) => end, 0))
  const statements = [interpretation, codedInterpretation]
    .flatMap((section) => (section ? statementsToModel(section) : []))
    .map((statement, at) => (duration === 0 || instants.includes(at) ? statement : { ...statement, duration }))
  return [
    ...statements,
    ...beats,
    ...markedBeats.map((time) => beatAnnotation(time, 0)),
    ...(globalMeasurements?.spikes.map(spikeAnnotation) ?? []),
  ].sort((a, b) => a.onset - b.onset)
}

function measurementsOf(structure: Structure, traces: ReadonlyArray<Trace>, report: Report): Measurement[] {
  const { globalMeasurements: global, leadMeasurements, beatPositions, version } = structure
  const codes = traces.map(({ code }) => code)
  const perLead = leadMeasurements ? perLeadToModel(leadMeasurements, codes, version) : []
  const implied = [...intervalsOf(global?.blocks[0])]
    .filter(([quantity]) => !perLead.some(({ name }) => name === quantity.name))
    .flatMap(([quantity, value]) => measured(quantity, value))
  const beat = traces.find(({ part }) => part === "beat")
  const fiducial = beatPositions?.referenceFiducial ?? 0
  return [
    ...(global ? globalToModel(global, beatTimesOf(structure, traces), report) : []),
    ...implied,
    ...(beat && fiducial > 0
      ? [{ name: FIDUCIAL.name, value: tidy((1000 * (fiducial - 1)) / beat.sampleRate), unit: FIDUCIAL.unit }]
      : []),
    ...perLead,
    ...(global?.spikes.flatMap(spikeMeasurements) ?? []),
  ]
}

function withKept(attributes: AttributeList, structure: Structure, fields: Uint8Array | undefined): AttributeList {
  const {
    globalMeasurements: global,
    leadMeasurements,
    interpretation,
    codedInterpretation,
    longTermRhythm,
  } = structure
  const opaque = structure.sections.filter(
    (section) => isOpaque(section.id) && !decodeExtras(section) && !(section.id === 12 && longTermRhythm),
  )
  return kept.set(attributes, {
    fields: evened(fields),
    globalMeasurements: global && restOfGlobal(global, structure.beatPositions?.zones.length ?? 0),
    leadMeasurements: leadMeasurements && restOfPerLead(leadMeasurements),
    sections: packSections(opaque.sort((a, b) => a.id - b.id)),
    interpretation: interpretation && restOfInterpretation(interpretation),
    codedInterpretation: codedInterpretation && restOfInterpretation(codedInterpretation),
  })
}

/** The events are given as functions, because a reader of samples never needs them. */
export interface Model extends Pick<RecordingData, "header" | "samples"> {
  readonly annotations: () => Annotation[]
  readonly measurements: () => Measurement[]
}

export function toModel(structure: Structure, decoded: Traces, report: Report): Model {
  const { version } = structure
  const { traces } = decoded
  const { header, filters, rest } = headerOf(structure.fields)
  const extras: Extras = structure.sections.map(decodeExtras).find(Boolean) ?? {}
  const signals = traces.map((trace) => signalOf(trace, { version, filters, extras }))
  for (const [at, { code, part }] of traces.entries()) {
    if (code === 0 || part === "beat" || signals[at]?.code) continue
    report(rules.unknownCode, `Found the lead code ${code}, expected one of version ${version / 10}`, {
      path: `signals[${at}].code`,
    })
  }
  return {
    header: {
      ...header,
      signals,
      attributes: withKept(header.attributes, structure, rest),
      origin: { format: "scp-ecg", version: (version / 10).toFixed(1) },
    },
    samples: traces.map(({ samples }) => samples),
    annotations: () => annotationsOf(structure, decoded, extras.instants ?? []),
    measurements: () => measurementsOf(structure, traces, report),
  }
}
