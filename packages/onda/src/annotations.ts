import type { Annotation } from "@biowave/core"
import { compact } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import { foreignColumns, ondaBlock, toNanoseconds, toSeconds } from "./extension.js"
import type { OndaAnnotation } from "./native.js"
import { derivedId, Uuid } from "./uuid.js"

/** Onda names no column for the text. OndaEDF's is the first of these. */
const TEXT_COLUMNS = ["value", "label", "text", "stage", "description"]

const isUuid = Schema.is(Uuid)

function textColumn({ extra }: OndaAnnotation): string | undefined {
  const named = TEXT_COLUMNS.find((name) => extra[name] !== undefined && typeof extra[name] !== "object")
  return named ?? Object.keys(extra).find((name) => typeof extra[name] === "string" && !isUuid(extra[name]))
}

/** `signalOf` gives the signal that was written from an index. */
export function toAnnotations(
  rows: ReadonlyArray<OndaAnnotation>,
  lead: bigint,
  signalOf: ReadonlyMap<unknown, number>,
): Annotation[] {
  return rows.map((row, at) => {
    const { recording, id, span, extra } = row
    const column = textColumn(row)
    const annotationId = id === derivedId(recording, at) ? undefined : [id]
    const columns = foreignColumns(extra, column)
    const stored = extra.biowave_signals
    const indices: unknown[] = Array.isArray(stored) || stored instanceof Int32Array ? Array.from(stored) : []
    const signals = indices.flatMap((index) => signalOf.get(index) ?? [])
    return compact({
      onset: toSeconds(span.start - lead),
      // A span cannot be empty, so an instant lasts a nanosecond.
      duration: span.stop - span.start > 1n ? toSeconds(span.stop - span.start) : undefined,
      text: column === undefined ? "" : String(extra[column]),
      signals: signals.length > 0 ? signals : undefined,
      attributes: annotationId || columns ? ondaBlock.set([], { annotationId, columns }) : undefined,
    })
  })
}

/** An annotation from Onda keeps its id, unless an edit has made two of it. */
export function fromAnnotations(
  annotations: ReadonlyArray<Annotation>,
  recording: string,
  lead: bigint,
): OndaAnnotation[] {
  const keptIds = annotations.map(
    ({ attributes }) => attributes && ondaBlock.get(attributes).annotationId?.[0]?.toLowerCase(),
  )
  const taken = new Set<string>()
  return annotations.map(({ onset, duration = 0, text, signals }, at) => {
    const kept = keptIds[at]
    let id = kept !== undefined && isUuid(kept) ? kept : derivedId(recording, at)
    for (let round = 1; taken.has(id); round++) id = derivedId(recording, at + round * annotations.length)
    taken.add(id)
    const start = toNanoseconds(onset) + lead
    const span = { start, stop: start + (toNanoseconds(duration) || 1n) }
    return { recording, id, span, extra: { value: text, biowave_signals: signals ?? [] } }
  })
}
