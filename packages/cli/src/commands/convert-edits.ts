import { signalIndices } from "@biowave/core/codec"
import {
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
import { signalRefs } from "../input.js"
import { type EditFlags, SECRET_VARIABLE } from "./edit-flags.js"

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
