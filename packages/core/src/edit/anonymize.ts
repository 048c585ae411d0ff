import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { quoted } from "../binary/text.js"
import { compact, counted } from "../collections.js"
import { ArgumentError } from "../errors.js"
import type { Annotation, Measurement } from "../model/annotation.js"
import { decodeArgument } from "../model/check.js"
import type { Diagnostic } from "../model/diagnostic.js"
import type { RecordingHeader } from "../model/header.js"
import type { SignalHeader } from "../model/signal.js"
import { isKnownChannel } from "../names/standard-name.js"
import type { Editable } from "../recording/recording.js"
import { coreRules, diagnosticLog } from "../rules.js"
import { addSeconds } from "../time/clock.js"
import { harmlessAttributes, type Treatment } from "./harmless-attributes.js"
import { harmlessCode } from "./harmless-codes.js"
import { uidReplacer } from "./uids.js"
import { lazily, sourceOf } from "./view.js"

/** What `anonymize` takes. */
export interface AnonymizeOptions {
  /** Moves dates by this many whole days and keeps the time of day. Without it, dates and clock times are removed. */
  readonly shiftDays?: number | undefined
  /**
   * `keep`, the default, keeps annotations with their texts. `blank` keeps their times and public codes, and makes
   * each free text `event`. `drop` removes them.
   */
  readonly annotations?: "keep" | "blank" | "drop" | undefined
  /** With the same secret a UID is always replaced by the same one, so files stay linked. The default is random. */
  readonly secret?: string | undefined
  /** Keeps sex, age, weight, height and handedness. */
  readonly keepPatientTraits?: boolean | undefined
}

const optionsSchema = () =>
  Schema.Struct({
    shiftDays: Schema.optional(
      Schema.Int.check(Schema.makeFilter((days) => days !== 0 || "Expected days other than 0")),
    ),
    annotations: Schema.optional(Schema.Literals(["keep", "blank", "drop"])),
    secret: Schema.optional(Schema.NonEmptyString),
    keepPatientTraits: Schema.optional(Schema.Boolean),
  })

/** A misspelt option must not leave in what the caller meant to remove. */
function checkedOptions(options: AnonymizeOptions): AnonymizeOptions {
  const schema = optionsSchema()
  const checked = decodeArgument(schema, options, "options for anonymize")
  const known = Object.keys(schema.fields)
  const stray = Object.keys(options).find((name) => !known.includes(name))
  if (stray === undefined) return checked
  throw new ArgumentError({ message: `Found the option ${stray}, but anonymize takes ${known.join(", ")}` })
}

function shifted(clock: string, days: number): string {
  const moved = addSeconds(clock, days * 86400)
  if (moved) return moved
  throw new ArgumentError({
    message: `Found shiftDays ${days}, expected a shift that stays within the years 0 to 9999`,
  })
}

function treatmentOf({ secret, shiftDays, keepPatientTraits = false }: AnonymizeOptions): Treatment {
  const shiftDate = (date: string): string | undefined =>
    addSeconds(`${date.slice(0, 4)}-${date.slice(4, 6)}-${date.slice(6)}T00:00:00`, (shiftDays ?? 0) * 86400)
      ?.slice(0, 10)
      .replaceAll("-", "")
  return {
    replaceUid: uidReplacer(secret),
    shiftDate: shiftDays === undefined ? undefined : shiftDate,
    keepPatientTraits,
  }
}

const KNOWN_GROUP = /^(rhythm|(median|reference|average|representative)([ _]?beats?)?|e[ckemo]g)$/i

/** Groups stay apart under neutral names. */
function groupNames(signals: ReadonlyArray<SignalHeader>): Map<string | undefined, string> {
  const groups = [...new Set(signals.flatMap((signal) => signal.group ?? []))]
  return new Map(groups.map((group, index) => [group, KNOWN_GROUP.test(group) ? group : `group_${index + 1}`]))
}

// These functions name each field that they keep, so a field that the model gains is removed until it is listed.
function harmlessSignal(signal: SignalHeader, group: string | undefined, treatment: Treatment): SignalHeader {
  const { label, unit, sampleRate, sampleCount, sampleType, calibration, segments, digitalRange, missingRange } = signal
  const { derived, position, impedance, reference } = signal
  const { highPass, lowPass, notch } = signal.filters ?? {}
  const filters = compact({ highPass, lowPass, notch })
  return compact({
    ...{ label, unit, sampleRate, sampleCount, sampleType, calibration, segments, digitalRange, missingRange },
    ...{ derived, position, impedance, group },
    code: harmlessCode(signal.code),
    unitCode: harmlessCode(signal.unitCode),
    filters: Object.keys(filters).length > 0 ? filters : undefined,
    reference: reference !== undefined && isKnownChannel(reference) ? reference : undefined,
    attributes: harmlessAttributes(signal.attributes, treatment),
  })
}

function harmlessHeader(
  header: RecordingHeader,
  { shiftDays }: AnonymizeOptions,
  treatment: Treatment,
): RecordingHeader {
  const { sex, weight, height, handedness } = header.patient
  const groups = groupNames(header.signals)
  return compact({
    start: shiftDays === undefined || header.start === undefined ? undefined : shifted(header.start, shiftDays),
    patient: treatment.keepPatientTraits ? compact({ sex, weight, height, handedness }) : {},
    equipment: {},
    study: {},
    signals: header.signals.map((signal) => harmlessSignal(signal, groups.get(signal.group), treatment)),
    attributes: harmlessAttributes(header.attributes, treatment),
    origin: header.origin,
  })
}

/** Texts that stand for a number in the file. SCP-ECG stores its beats by them. */
const BEAT_MARK = /^(QRS type \d{1,2}|Pacemaker spike)$/

type Context = Pick<Annotation, "duration" | "signals" | "code" | "attributes">

function harmlessContext({ duration, signals, code, attributes = [] }: Context, treatment: Treatment): Context {
  const kept = harmlessAttributes(attributes, treatment)
  return compact({ duration, signals, code: harmlessCode(code), attributes: kept.length > 0 ? kept : undefined })
}

function keptTexts({ signals }: RecordingHeader, keepsTexts: boolean): ReadonlyArray<Diagnostic> {
  const { report, list } = diagnosticLog()
  if (keepsTexts) {
    report(coreRules.textKept, "The texts of any annotations were kept, and they can name a person", {
      path: "annotations",
    })
  }
  const labels = [...new Set(signals.map(({ label }) => label))].filter((label) => label && !isKnownChannel(label))
  if (labels.length > 0) {
    const examples =
      labels
        .slice(0, 10)
        .map((label) => quoted(label))
        .join(", ") + (labels.length > 10 ? ", …" : "")
    const message = `Kept ${counted(labels.length, "label")} of no known channel: ${examples}`
    report(coreRules.textKept, message, { path: "signals" })
  }
  return list()
}

/**
 * Keeps only what is known to identify nobody, and the texts that the data needs: labels, units, the names of
 * measurements and, unless you say otherwise, the texts of annotations. The result's `diagnostics` say so. They
 * replace the source's, which can quote its fields.
 *
 * @example
 * await write(anonymize(recording, { shiftDays: -412, annotations: "blank" }), "shared.edf")
 */
export function anonymize<R extends Editable<R>>(recording: R, options: AnonymizeOptions = {}): R {
  const source = sourceOf(recording)
  const checked = checkedOptions(options)
  const { annotations: choice = "keep" } = checked
  const treatment = treatmentOf(checked)
  const annotation = (given: Annotation): Annotation => ({
    onset: given.onset,
    text: choice === "keep" || BEAT_MARK.test(given.text) ? given.text : "event",
    ...harmlessContext(given, treatment),
  })
  const measurement = ({ name, value, unit, onset, status, ...context }: Measurement): Measurement =>
    compact({
      name,
      value,
      unit,
      onset,
      status: choice === "keep" ? status : undefined,
      ...harmlessContext(context, treatment),
    })
  const diagnostics = keptTexts(source.header, choice === "keep")
  return recording["~biowave"].view(
    {
      header: harmlessHeader(source.header, checked, treatment),
      samples: source.samples,
      annotations: choice === "drop" ? Effect.succeed([]) : lazily(source.annotations, (all) => all.map(annotation)),
      measurements: lazily(source.measurements, (all) => all.map(measurement)),
    },
    { diagnostics: () => diagnostics },
  )
}
