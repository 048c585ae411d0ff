import {
  Annotation,
  type AttributeList,
  compact,
  Measurement,
  type Report,
  type SequenceItem,
} from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import { findByKeyword, getText, getValue, removeValues, withValues } from "../data-set/access.js"
import type { Keyword } from "../data-set/dictionary.js"
import { rules } from "../rules.js"
import { firstCode, firstMeaning, unlessLocal } from "./codes.js"
import { corrected, takeCorrections } from "./exact.js"
import { withoutGroupLengths } from "./group.js"
import type { References } from "./references.js"
import { readSpans, type Say, wholeSpan } from "./temporal-range.js"
import { readUnit } from "./units.js"

export const AnnotationFields = Schema.Struct(Struct.pick(Annotation.fields, ["text", "code", "duration"]))
export const MeasurementFields = Schema.Struct(
  Struct.pick(Measurement.fields, ["name", "value", "unit", "status", "code", "duration"]),
)

export const ANNOTATION_STRUCTURE: ReadonlyArray<Keyword> = [
  "UnformattedTextValue",
  "ConceptNameCodeSequence",
  "NumericValue",
  "MeasurementUnitsCodeSequence",
  "ReferencedWaveformChannels",
  "TemporalRangeType",
  "ReferencedSamplePositions",
  "ReferencedTimeOffsets",
  "ReferencedDateTime",
]

export interface Events {
  readonly annotations: Annotation[]
  readonly measurements: Measurement[]
}

/** A concept's name with its coded value, such as `Sleep stage: N2`. */
export const conceptText = (name: string | undefined, list: AttributeList): string =>
  [name, firstMeaning(getValue(list, "ConceptCodeSequence"))].filter(Boolean).join(": ")

function otherAttributes(list: AttributeList): AttributeList | undefined {
  const rest = removeValues(withoutGroupLengths(list), ANNOTATION_STRUCTURE)
  const type = getText(list, "TemporalRangeType")
  const [concept] = getValue(list, "ConceptNameCodeSequence") ?? []
  // A duration does not say that the event goes on beyond the data, and a code has no place for modifiers.
  const kept = {
    TemporalRangeType: type === "BEGIN" || type === "END" ? type : undefined,
    ModifierCodeSequence: concept && getValue(concept.attributes, "ModifierCodeSequence"),
  }
  const all = (kept.TemporalRangeType ?? kept.ModifierCodeSequence) ? withValues(rest, kept) : rest
  return all.length > 0 ? all : undefined
}

/** The events of one item as its standard attributes describe them: one for each of its times or values. */
export function standardEvents(list: AttributeList, references: References, say: Say): Events {
  const concept = getValue(list, "ConceptNameCodeSequence")
  const text = getText(list, "UnformattedTextValue") ?? conceptText(firstMeaning(concept), list)
  const units = getValue(list, "MeasurementUnitsCodeSequence")
  const values = getValue(list, "NumericValue") ?? (units && findByKeyword(list, "NumericValue") ? [null] : undefined)
  const coverage = references.coverage(getValue(list, "ReferencedWaveformChannels") ?? [])
  if (coverage.fault)
    say(
      rules.annotationChannels,
      `Found ${coverage.fault}, expected pairs of a group and a channel that exist`,
      "ReferencedWaveformChannels",
    )
  const spans = readSpans(list, coverage, references.header, say)
  const shared = { signals: coverage.signals, code: unlessLocal(firstCode(concept)), attributes: otherAttributes(list) }
  if (!values) {
    const placed = spans.length > 0 ? spans : text === "" ? [] : [wholeSpan(coverage)]
    return {
      annotations: placed.map(({ onset = 0, duration }) => compact({ onset, duration, text, ...shared })),
      measurements: [],
    }
  }
  const { unit } = readUnit(units)
  // Values and times go together in order. A single one of either goes with all of the other.
  const measurements = Array.from({ length: Math.max(values.length, spans.length) }, (_, at) =>
    compact({
      name: text,
      value: values[values.length === 1 ? 0 : at] ?? Number.NaN,
      unit,
      ...spans[spans.length === 1 ? 0 : at],
      ...shared,
    }),
  )
  return { annotations: [], measurements }
}

export function addEvents(
  events: Events,
  item: SequenceItem,
  index: number,
  references: References,
  report: Report,
): void {
  const say: Say = (rule, message, keyword) =>
    report(rule, message, { path: `WaveformAnnotationSequence[${index}].${keyword}`, offset: item.offset })
  const [corrections, list] = takeCorrections(item.attributes, report)
  const { annotations, measurements } = standardEvents(list, references, say)
  for (const found of annotations)
    events.annotations.push(corrections ? corrected(AnnotationFields, found, corrections, report) : found)
  for (const found of measurements)
    events.measurements.push(corrections ? corrected(MeasurementFields, found, corrections, report) : found)
}
