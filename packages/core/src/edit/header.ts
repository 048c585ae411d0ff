import { compact } from "../collections.js"
import { ArgumentError } from "../errors.js"
import type { AttributeList } from "../model/attribute.js"
import { decodeArgument } from "../model/check.js"
import { Equipment, Patient, RecordingHeader, Study } from "../model/header.js"
import { SignalHeader } from "../model/signal.js"
import type { Editable } from "../recording/recording.js"
import { type SignalRef, signalIndex } from "../recording/window.js"
import { checkList, sourceOf } from "./view.js"

/** New values for some fields. `null` removes a field, and one that is left out stays. */
export type FieldChanges<A> = { readonly [Name in keyof A]?: A[Name] | null | undefined }

/** Changes to what is said of one signal. The samples stay as they are, also under a new `unit` or `calibration`. */
export interface SignalChanges
  extends FieldChanges<Omit<SignalHeader, "label" | "sampleRate" | "sampleCount" | "sampleType" | "segments">> {
  readonly signal: SignalRef
}

/** What `editHeader` takes. */
export interface HeaderChanges extends FieldChanges<Pick<RecordingHeader, "start" | "utcOffset">> {
  readonly patient?: FieldChanges<Patient> | undefined
  readonly equipment?: FieldChanges<Equipment> | undefined
  readonly study?: FieldChanges<Study> | undefined
  /** Replaces the whole list. */
  readonly attributes?: AttributeList | undefined
  readonly signals?: ReadonlyArray<SignalChanges> | undefined
}

const FIXED = ["label", "sampleRate", "sampleCount", "sampleType", "segments"]

function changed(fields: object, changes: object, known: ReadonlyArray<string>, owner: string): object {
  if (typeof changes !== "object" || changes === null) {
    throw new ArgumentError({ message: `Found ${changes} for ${owner}, expected an object of changes` })
  }
  const stray = Object.keys(changes).find((name) => !known.includes(name))
  if (stray !== undefined) {
    throw new ArgumentError({ message: `Found ${stray} among the changes to ${owner}, expected ${known.join(", ")}` })
  }
  return Object.fromEntries(Object.entries({ ...fields, ...compact(changes) }).filter(([, value]) => value !== null))
}

function changedSignals(header: RecordingHeader, changes: ReadonlyArray<SignalChanges>): object[] {
  checkList(changes, "changes to signals")
  const known = Object.keys(SignalHeader.fields).filter((name) => !FIXED.includes(name))
  const signals: object[] = [...header.signals]
  for (const { signal, ...fields } of changes) {
    const index = signalIndex(header, signal)
    // The old code would contradict a new unit.
    const withCode = fields.unit === undefined ? fields : { unitCode: null, ...compact(fields) }
    signals[index] = changed(signals[index] ?? {}, withCode, known, `signal ${signal}`)
  }
  return signals
}

/**
 * Changes fields of the header. A new `start` moves the whole recording, since all times count from it.
 *
 * @example
 * const corrected = editHeader(recording, { start: "2026-03-01T22:15:00", patient: { id: "S-017", comment: null } })
 */
export function editHeader<R extends Editable<R>>(recording: R, changes: HeaderChanges): R {
  const source = sourceOf(recording)
  const { header } = source
  const known = ["start", "utcOffset", "patient", "equipment", "study", "attributes", "signals"]
  const part = (name: "patient" | "equipment" | "study", { fields }: { readonly fields: object }): object =>
    changed(header[name], changes[name] === undefined ? {} : changes[name], Object.keys(fields), `the ${name}`)
  const edited = {
    ...changed(header, changes, known, "the header"),
    patient: part("patient", Patient),
    equipment: part("equipment", Equipment),
    study: part("study", Study),
    signals: changedSignals(header, changes.signals ?? []),
  }
  return recording["~biowave"].view({ ...source, header: decodeArgument(RecordingHeader, edited, "header") })
}
