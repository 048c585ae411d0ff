import type { Annotation, AttributeList, Code, Measurement } from "@biowave/core/codec"
import { ignore, itemAt } from "@biowave/core/codec"
import { getText, getValue, type KeywordValues, removeValues, withValues } from "../data-set/access.js"
import { asWritten } from "../data-set/decimal-string.js"
import { ANNOTATION } from "../iod/waveform-modules.js"
import {
  ANNOTATION_STRUCTURE,
  AnnotationFields,
  conceptText,
  MeasurementFields,
  standardEvents,
} from "../waveform/annotation.js"
import { codeItem, localCode, sameCode } from "../waveform/codes.js"
import { correctionsFor, withCorrections } from "../waveform/exact.js"
import { fitLine, fitParagraphs } from "../waveform/fit-text.js"
import type { References } from "../waveform/references.js"
import { spanValues } from "../waveform/temporal-range.js"
import { unitItem } from "../waveform/units.js"
import { conform, sanitised } from "./repair.js"

type Event = Annotation | Measurement

/** The codes that ECG viewers look for, by a measurement's name in lower case. */
const MEASUREMENT_CODES = new Map<string, Code>(
  Object.entries({
    "rr interval": "5.10.2.1-3",
    "pp interval": "5.10.2.1-5",
    "pr interval": "5.13.5-7",
    "qrs duration": "5.13.5-9",
    "qt interval": "5.13.5-11",
    "qtc interval": "5.10.2.5-5",
    "p axis": "5.10.3-11",
    "qrs axis": "5.10.3-13",
    "t axis": "5.10.3-15",
  }).map(([name, value]) => [name, { scheme: "SCPECG", value }]),
).set("heart rate", { scheme: "LN", value: "8867-4" })

export interface EventContext {
  readonly references: References
  /** The index in the written header of each of the source's signals that is written. */
  readonly written: ReadonlyMap<number, number>
}

function itemOf(
  event: Event,
  concept: KeywordValues | undefined,
  values: KeywordValues,
  { references, written }: EventContext,
): AttributeList {
  const carried = sanitised(event.attributes ?? [])
  const pairs = references.pairs(event.signals?.flatMap((signal) => written.get(signal) ?? []))
  const modifiers = getValue(carried, "ModifierCodeSequence")
  const list = withValues(
    carried.length > 0 ? removeValues(carried, [...ANNOTATION_STRUCTURE, "ModifierCodeSequence"]) : carried,
    {
      ...values,
      ConceptNameCodeSequence: concept && [{ ...concept, ModifierCodeSequence: modifiers }],
      ReferencedWaveformChannels: pairs,
      ...spanValues(event, references.coverage(pairs), getText(carried, "TemporalRangeType"), "text" in event),
    },
  )
  return carried.length > 0 ? (conform(list, ANNOTATION, { top: [], defaults: [] }) ?? list) : list
}

/** Rounding of times is not worth a correction. A duration that the range type cannot say is. */
const meantOf = <E extends Event>(event: E, standard: E): E => ({
  ...event,
  code: sameCode(event.code, standard.code) ? standard.code : event.code,
  duration: event.duration && event.onset !== undefined ? standard.duration : event.duration,
})

export function annotationItem(annotation: Annotation, context: EventContext): AttributeList {
  const { code, text, attributes = [] } = annotation
  // An item has a text or a concept. Other programs should see the text, so the concept is used only if it says the same.
  const concept =
    code && conceptText(fitLine(code.meaning ?? text, 64), attributes) === text && text !== ""
      ? codeItem(code, text)
      : undefined
  const plain = fitParagraphs(text, 1024)
  const list = itemOf(
    annotation,
    concept,
    { UnformattedTextValue: concept ? undefined : (plain ?? "(no text)") },
    context,
  )
  // Most annotations are plain text, and reading a million of them back one by one would find nothing.
  if (!code && attributes.length === 0 && annotation.duration !== 0 && plain === text) return list
  const [standard = annotation] = standardEvents(asWritten(list), context.references, ignore).annotations
  return withCorrections(list, correctionsFor(AnnotationFields, standard, meantOf(annotation, standard)))
}

export function measurementItem(measurement: Measurement, context: EventContext): AttributeList {
  const { name, value, unit } = measurement
  const code = measurement.code ?? MEASUREMENT_CODES.get(name.toLowerCase()) ?? localCode(name)
  const finite = Number.isFinite(value)
  const values = {
    NumericValue: finite ? [value] : null,
    MeasurementUnitsCodeSequence: unit === "" && finite ? undefined : [unitItem(unit)],
  }
  const list = itemOf(measurement, codeItem(code, name), values, context)
  const standard = itemAt(standardEvents(asWritten(list), context.references, ignore).measurements, 0)
  const meant = { ...meantOf(measurement, standard), value: finite ? value : Number.NaN }
  return withCorrections(list, correctionsFor(MeasurementFields, standard, meant))
}
