import type { Annotation } from "@biowave/core"
import {
  compact,
  decodeUtf8,
  messageOf,
  type ReadContext,
  readWhole,
  type Source,
  standardised,
  type Task,
  tidyTime,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import { type Moment, parseDatedCell, secondsFrom } from "./dates.js"
import { encodingOf } from "./encoding.js"
import type { CsvReadOptions } from "./options.js"
import { rules } from "./rules.js"

const Scalar = Schema.optional(Schema.NullOr(Schema.Union([Schema.String, Schema.Finite])))
const Text = Schema.optional(Schema.NullOr(Schema.String))

const Marker = Schema.Struct({
  index: Scalar,
  label: Scalar,
  value: Scalar,
  type: Scalar,
  startDatetime: Text,
  endDatetime: Text,
})
type Marker = typeof Marker.Type
const Fields = Schema.Struct({ Markers: Schema.optional(Schema.Array(Marker)) }).annotate({
  identifier: "EmotivMarkers",
})

/** The JSON beside an EmotivPRO export, as far as it describes markers. */
export const EmotivMarkers = /* @__PURE__ */ standardised(Fields)
/** The JSON beside an EmotivPRO export, as far as it describes markers. */
export interface EmotivMarkers extends Schema.Schema.Type<typeof Fields> {}

/** The marker cells of one row. */
export interface MarkerRow {
  readonly onset: number
  readonly index: number | undefined
  readonly value: string
}

/** `name.md.pm.csv` has its markers in `name.json`. */
export const readMarkerFile = (
  source: Source,
  { report, limits, options }: ReadContext<CsvReadOptions>,
): Task<ReadonlyArray<Marker>, Scope.Scope> =>
  Effect.gen(function* () {
    const stem = source.name.replace(/\.\w+$/, "")
    const names = stem === "" || /^[a-z]:|\\/i.test(stem) ? [] : [stem, stem.replace(/(\.(md|mc|pm|fe|bp))+$/i, "")]
    for (const name of new Set(names)) {
      const file = yield* source.sibling(`${name}.json`)
      if (!file) continue
      const bytes = yield* readWhole(file, limits)
      // The option speaks of the table, which a spreadsheet may have saved again. JSON is UTF-8 wherever it can be.
      const encoding = encodingOf(bytes, decodeUtf8(bytes) === undefined ? options.encoding : undefined, report)
      const text = encoding.decode(bytes.subarray(encoding.markBytes))
      const parsed = Schema.decodeUnknownResult(Schema.fromJsonString(Fields))(text)
      if (Result.isSuccess(parsed)) return parsed.success.Markers ?? []
      report(
        rules.markerFile,
        `Found ${file.name} unreadable: ${messageOf(parsed.failure).replace(/\s+/g, " ").slice(0, 200)}`,
      )
    }
    return []
  })

const momentOf = (text: string | null | undefined): Moment | undefined => parseDatedCell(text ?? "", "day-first")

function annotationOf(onset: number, marker: Marker | undefined, cell: string, end?: number): Annotation {
  const [from, to] = [momentOf(marker?.startDatetime), momentOf(marker?.endDatetime)]
  const duration = tidyTime(from && to ? secondsFrom(from, to) : (end ?? onset) - onset)
  const value = String(marker?.value ?? cell)
  return compact({
    onset: tidyTime(onset),
    text: String(marker?.label ?? "") || value,
    duration: duration > 0 ? duration : undefined,
    code: value === "" ? undefined : { scheme: "EMOTIV", value },
  })
}

/**
 * Joins the rows with the JSON by index. An index that comes again, or negated, ends its interval. A row holds one
 * marker, so those that are in the JSON alone are placed by `onsetOf` from their own times.
 */
export function markerAnnotations(
  rows: ReadonlyArray<MarkerRow>,
  markers: ReadonlyArray<Marker>,
  onsetOf: (moment: Moment) => number | undefined,
): Annotation[] {
  const described = new Map(markers.map((marker) => [Number(marker.index ?? Number.NaN), marker]))
  const spans: Array<MarkerRow & { end?: number }> = []
  const open = new Map<number | undefined, MarkerRow & { end?: number }>()
  for (const row of rows) {
    const index = row.index && Math.abs(row.index)
    const begun = index ? open.get(index) : undefined
    if (begun && begun.end === undefined && (row.index !== index || row.value === begun.value)) begun.end = row.onset
    else {
      const span = { ...row, index }
      spans.push(span)
      open.set(index, span)
    }
  }
  const unseen = markers.flatMap((marker) => {
    const start = open.has(Number(marker.index ?? Number.NaN)) ? undefined : momentOf(marker.startDatetime)
    const onset = start && onsetOf(start)
    return onset === undefined ? [] : [annotationOf(onset, marker, "")]
  })
  const seen = spans.map(({ onset, index, value, end }) =>
    annotationOf(onset, index === undefined ? undefined : described.get(index), value, end),
  )
  return [...seen, ...unseen].sort((a, b) => a.onset - b.onset)
}
