import { signalIndices } from "@biowave/core/codec"
import {
  type AnonymizeOptions,
  ArgumentError,
  anonymize,
  convertUnits,
  editAnnotations,
  editHeader,
  measurementsAsAnnotations,
  type Recording,
  renameSignals,
  selectSignals,
  slice,
  standardizeNames,
  windowBetween,
} from "@biowave/toolkit"
import { type Command, Option } from "commander"
import { collect, collectPair, parseNumber, parseSeconds } from "../arguments.js"
import { signalRefs } from "../input.js"

export interface EditFlags {
  readonly start?: number
  readonly end?: number
  readonly startAt?: string
  readonly endAt?: string
  readonly signals?: ReadonlyArray<string>
  readonly dropSignals?: ReadonlyArray<string>
  readonly dropDerived?: boolean
  readonly rename?: Readonly<Record<string, string>>
  readonly standardizeNames?: boolean
  readonly unit?: string
  readonly dropAnnotation?: ReadonlyArray<string>
  readonly measurementsAsAnnotations?: boolean
  readonly setStart?: string
  readonly anonymize?: boolean
  readonly shiftDays?: number
  readonly annotationTexts?: AnonymizeOptions["annotations"]
  readonly keepPatientTraits?: boolean
}

/** Not a flag, because other users of a computer can see command lines. */
const SECRET_VARIABLE = "BIOWAVE_SECRET"

export const withEditFlags = (command: Command): Command =>
  command
    .optionsGroup("Edits:")
    .option("--start <seconds>", "keep from this time on; also as hh:mm:ss from the recording's start", parseSeconds)
    .option("--end <seconds>", "keep up to this time", parseSeconds)
    .addOption(new Option("--start-at <text>", "keep from the annotation with this text").conflicts("start"))
    .addOption(new Option("--end-at <text>", "keep up to the annotation with this text").conflicts("end"))
    .option("--signals <list>", "keep these signals in this order: labels or indices, such as C3,C4", collect)
    .option("--drop-signals <list>", "leave these signals out", collect)
    .option("--drop-derived", "leave out derived signals, such as median beats")
    .option("--rename <old=new>", "give a signal another label; may be repeated", collectPair)
    .option("--standardize-names", "give known channels and units their standard names")
    .option("--unit <unit>", "convert all signals that can be to this unit")
    .option("--drop-annotation <text>", "leave out annotations with this text; may be repeated", collect)
    .option("--measurements-as-annotations", "turn measurements into texts, for formats that have none")
    .option("--set-start <time>", "correct the input's start, such as 2026-03-01T22:15:00")
    .optionsGroup("Anonymising:")
    .option("--anonymize", `remove what could identify a person; ${SECRET_VARIABLE} keeps UIDs linked across runs`)
    .option("--shift-days <days>", "move dates by whole days instead of removing them", parseNumber)
    .addOption(
      new Option("--annotation-texts <what>", "what becomes of them (default: keep)").choices([
        "keep",
        "blank",
        "drop",
      ]),
    )
    .option("--keep-patient-traits", "keep sex, age, weight, height and handedness")

async function sliced(recording: Recording, { start, end, startAt, endAt }: EditFlags): Promise<Recording> {
  if ([start, end, startAt, endAt].every((flag) => flag === undefined)) return recording
  const byText = startAt !== undefined || endAt !== undefined
  const marked = byText ? windowBetween(await recording.readAnnotations(), { from: startAt, to: endAt }) : {}
  return slice(recording, { start: start ?? marked.start, end: end ?? marked.end })
}

/** The indices in `--signals` and `--drop-signals` are both those of the input. */
function chosen(recording: Recording, { signals, dropSignals: dropped, dropDerived }: EditFlags): Recording {
  if (!signals && !dropped && !dropDerived) return recording
  const { header } = recording
  const unwanted = new Set(dropped ? signalIndices(header, signalRefs(header, dropped)) : [])
  const wanted = signalIndices(header, signals && signalRefs(header, signals))
  return selectSignals(
    recording,
    wanted.filter((index) => !unwanted.has(index) && !(dropDerived && header.signals[index]?.derived)),
  )
}

function anonymized(recording: Recording, flags: EditFlags): Recording {
  const { shiftDays, annotationTexts: annotations, keepPatientTraits } = flags
  if (flags.anonymize) {
    return anonymize(recording, {
      shiftDays,
      annotations,
      keepPatientTraits,
      secret: process.env[SECRET_VARIABLE] || undefined,
    })
  }
  if (shiftDays === undefined && annotations === undefined && !keepPatientTraits) return recording
  throw new ArgumentError({ message: "--shift-days, --annotation-texts and --keep-patient-traits need --anonymize" })
}

/** Also takes `2026-03-01 22:15`. */
const clockTime = (typed: string): string =>
  typed
    .trim()
    .replace(" ", "T")
    .replace(/T\d\d:\d\d$/, "$&:00")

/** A typo must not silently leave in what was meant to go. In a batch, a file may well lack the text. */
export async function unmatchedTexts(source: Recording, { dropAnnotation = [] }: EditFlags): Promise<string[]> {
  if (dropAnnotation.length === 0) return []
  const { length } = await source.readAnnotations()
  const left = await Promise.all(dropAnnotation.map((drop) => editAnnotations(source, { drop }).readAnnotations()))
  return dropAnnotation.filter((_, at) => left[at]?.length === length)
}

/** Applies the edits in a fixed order, so that labels and times in the flags are those of the input. */
export async function edited(source: Recording, flags: EditFlags): Promise<Recording> {
  let recording = flags.setStart === undefined ? source : editHeader(source, { start: clockTime(flags.setStart) })
  recording = chosen(await sliced(recording, flags), flags)
  if (flags.rename) recording = renameSignals(recording, flags.rename)
  if (flags.standardizeNames) recording = standardizeNames(recording)
  if (flags.unit !== undefined) recording = convertUnits(recording, flags.unit)
  for (const drop of flags.dropAnnotation ?? []) recording = editAnnotations(recording, { drop })
  recording = anonymized(recording, flags)
  return flags.measurementsAsAnnotations ? measurementsAsAnnotations(recording) : recording
}
