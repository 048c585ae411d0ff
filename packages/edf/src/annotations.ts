import type { Annotation, SignalHeader } from "@biowave/core"
import { itemAt, type Report, type Source, scanRecords, type Task, tidyTime } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { stampPlace } from "./record-times.js"
import { rules } from "./rules.js"
import type { Structure } from "./structure.js"
import { parseTals, storableText, type Tal } from "./tal.js"

/** Ties a text to a signal: `Spike@@EEG C3`. */
const LINK = "@@"

/** Turns the file's texts into annotations and back. `zero` is the file's time of the model's onset 0. */
export function annotationMapping(signals: ReadonlyArray<Pick<SignalHeader, "label">>, zero: number) {
  const indices = new Map(signals.map(({ label }, index) => [label, index] as const).reverse())
  return {
    fromFile({ onset, duration }: Tal, whole: string): Annotation {
      const at = whole.lastIndexOf(LINK)
      const signal = at < 0 ? undefined : indices.get(whole.slice(at + LINK.length))
      return {
        onset: zero === 0 ? onset : tidyTime(onset - zero),
        ...(duration === undefined ? undefined : { duration }),
        ...(signal === undefined ? { text: whole } : { text: whole.slice(0, at), signals: [signal] }),
      }
    },
    toFile({ onset, duration, text }: Annotation, signal: number | undefined): Tal {
      const label = signal === undefined ? "" : itemAt(signals, signal).label
      const linked = label !== "" && indices.get(label) === signal && !`@${label}`.includes(LINK)
      return {
        onset: tidyTime(onset + zero),
        duration: duration === undefined ? undefined : tidyTime(duration),
        texts: [storableText(text) + (linked ? LINK + label : "")],
      }
    },
  }
}

/** Visits the lists of every annotation signal in every record. The first of a record should keep its time. */
export function scanTals(
  source: Source,
  { layout, records, annotationParts }: Structure,
  report: Report,
  visit: (tals: ReadonlyArray<Tal>, record: number, part: number, offset: number) => void,
): Task<void> {
  const [first] = annotationParts
  const last = annotationParts.at(-1)
  if (!first || !last) return Effect.void
  const span = { records, offset: first.offset, length: last.offset + last.length - first.offset }
  return scanRecords(source, layout, span, (bytes, at, record) => {
    for (const [part, { offset, length }] of annotationParts.entries()) {
      const from = at + offset - first.offset
      const position = layout.dataOffset + record * layout.recordBytes + offset
      visit(parseTals(bytes.subarray(from, from + length), position, report), record, part, position)
    }
  })
}

export const readAnnotations = (
  source: Source,
  structure: Structure,
  { fromFile }: ReturnType<typeof annotationMapping>,
  report: Report,
): Task<Annotation[]> =>
  Effect.suspend(() => {
    const annotations: Annotation[] = []
    const scan = scanTals(source, structure, report, (tals, record, part) => {
      const keepsTime = part === 0 && tals[0]?.texts[0] === ""
      if (part === 0 && !keepsTime) {
        const message = "Found no empty annotation at the start of the record, expected one that gives its time"
        report(rules.timeKeeping, message, stampPlace(structure, record))
      }
      for (const [index, tal] of tals.entries()) {
        for (const text of keepsTime && index === 0 ? tal.texts.slice(1) : tal.texts)
          annotations.push(fromFile(tal, text))
      }
    })
    return Effect.as(scan, annotations)
  })
