import type { AnonymizeOptions } from "@biowave/toolkit"
import { type Command, Option } from "commander"
import { collect, collectPair, parseNumber, parseSeconds } from "../arguments.js"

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
export const SECRET_VARIABLE = "BIOWAVE_SECRET"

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
