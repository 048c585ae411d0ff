import { groupBy, itemAt } from "../collections.js"
import { ArgumentError } from "../errors.js"
import type { RecordingHeader } from "../model/header.js"
import type { SignalHeader } from "../model/signal.js"
import { ecgLeadOf, ecgLeadOfCode } from "../names/ecg-leads.js"
import { type NameOptions, standardLabel, standardName } from "../names/standard-name.js"
import type { Editable } from "../recording/recording.js"
import { signalIndex } from "../recording/window.js"
import { type UnitOptions, unitFinder } from "./units.js"
import { sourceOf, withSignals } from "./view.js"

type Renaming = (signal: SignalHeader, index: number) => string

/** A code that names another channel than the new label would win over it in formats that store codes. */
function relabelled(signal: SignalHeader, label: string): SignalHeader {
  if (typeof label !== "string") throw new ArgumentError({ message: `Found ${label}, expected a text as the label` })
  if (!signal.code || label === signal.label) return { ...signal, label }
  const named = standardName(label)?.name
  const coded = ecgLeadOfCode(signal.code)?.name ?? standardName(signal.label)?.name
  return { ...signal, label, code: named && named !== coded ? undefined : signal.code }
}

/** A median beat that carries the label of its lead is renamed with it. */
function byLabel(header: RecordingHeader, labels: Readonly<Record<string, string>>): Renaming {
  const found = Object.entries(labels).map(([old, label]) => ({ index: signalIndex(header, old), label }))
  const byIndex = new Map(found.map(({ index, label }) => [index, label]))
  const byOld = new Map(found.map(({ index, label }) => [itemAt(header.signals, index).label, label]))
  return ({ label, derived }, index) => byIndex.get(index) ?? (derived ? byOld.get(label) : undefined) ?? label
}

/**
 * Gives signals new labels, from a table of old and new ones or from a function.
 *
 * @example
 * const renamed = renameSignals(recording, { "EEG 1": "EEG C3-A2" })
 */
export function renameSignals<R extends Editable<R>>(
  recording: R,
  labels: Readonly<Record<string, string>> | ((signal: SignalHeader, index: number) => string),
): R {
  const rename = typeof labels === "function" ? labels : byLabel(sourceOf(recording).header, labels)
  return withSignals(recording, (signal, index) => relabelled(signal, rename(signal, index)))
}

/** What `standardizeNames` takes. */
export interface StandardizeOptions extends NameOptions, UnitOptions {}

function labelFor(signal: SignalHeader, options: NameOptions): string {
  const named = standardName(signal.label, options)
  const byRule = JSON.stringify(named) !== JSON.stringify(standardName(signal.label))
  const lead = byRule ? undefined : ecgLeadOf(signal)
  if (lead) return standardLabel({ kind: "ecg", name: lead.name })
  return named ? standardLabel(named) : signal.label
}

/**
 * Spells labels as EDF+ recommends (`EEG Fp1-A2`, `ECG II`) and units in their usual way. What is not known stays, and
 * so do different labels that would become the same.
 *
 * @example
 * const tidy = standardizeNames(recording, { labels: [{ label: "ECG 1", kind: "ecg", name: "II" }] })
 */
export function standardizeNames<R extends Editable<R>>(recording: R, options: StandardizeOptions = {}): R {
  const { signals } = sourceOf(recording).header
  const find = unitFinder(options)
  const labels = signals.map((signal) => labelFor(signal, options))
  const keyOf = (index: number): string => `${itemAt(signals, index).derived === true} ${labels[index]}`
  const sharing = groupBy(signals.keys(), keyOf)
  return withSignals(recording, (signal, index) => {
    const clashes = sharing.get(keyOf(index))?.some((other) => itemAt(signals, other).label !== signal.label)
    const unit = find(signal)?.symbol ?? signal.unit
    return { ...relabelled(signal, clashes ? signal.label : itemAt(labels, index)), unit }
  })
}
