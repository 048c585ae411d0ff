import type { Annotation, Measurement } from "@biowave/core"
import { compact, quoted, type Report, tidyTime } from "@biowave/core/codec"
import type { Row } from "./dialect.js"
import type { Heading } from "./headings.js"
import { detached } from "./layout.js"
import { type DecimalMark, formatNumber, isBlank, parseNumber, type ReadMark } from "./numbers.js"
import { rules } from "./rules.js"
import { cellText, textCell } from "./text.js"

export type Event = Annotation | Measurement

const ofMeasurement =
  <A>(field: (measurement: Measurement) => A) =>
  (event: Event): A | undefined =>
    "name" in event ? field(event) : undefined

/** The columns of events in the order written, and what each holds. Stored files rely on these headings. */
const FIELDS = {
  Annotation: (event: Event) => ("text" in event ? event.text : undefined),
  Measurement: ofMeasurement(({ name }) => name),
  Value: ofMeasurement(({ value }) => value),
  Unit: ofMeasurement(({ unit }) => unit || undefined),
  Status: ofMeasurement(({ status }) => status),
  "Duration [s]": ({ duration }: Event) => duration,
  Signals: ({ signals }: Event) => signals?.map((signal) => signal + 1).join(" "),
  "Code scheme": ({ code }: Event) => code?.scheme,
  Code: ({ code }: Event) => code?.value,
  "Code meaning": ({ code }: Event) => code?.meaning,
  "Code version": ({ code }: Event) => code?.version,
} satisfies Record<string, (event: Event) => string | number | undefined>

export type EventField = keyof typeof FIELDS
const isField = (name: string): name is EventField => Object.hasOwn(FIELDS, name)
const ALL_FIELDS = Object.keys(FIELDS).filter(isField)

export const fieldsUsedBy = (events: ReadonlyArray<Event>): EventField[] =>
  ALL_FIELDS.filter((field) => events.some((event) => FIELDS[field](event) !== undefined))

export function eventCells(event: Event, fields: ReadonlyArray<EventField>, mark: DecimalMark): string[] {
  return fields.map((field) => {
    const value = FIELDS[field](event)
    return value === undefined ? "" : typeof value === "number" ? formatNumber(value, mark) : textCell(value)
  })
}

export type EventColumns = ReadonlyMap<EventField, number>

/** Headings such as `Value` mean an event's field only beside `Annotation` or `Measurement` with `Value`. */
export function findEventColumns(headings: ReadonlyArray<Heading>): EventColumns {
  const names = headings.map(({ label, unit, sampleRate }) =>
    sampleRate ? "" : `${label}${unit && ` [${unit}]`}`.toLowerCase(),
  )
  const found = new Map(
    ALL_FIELDS.map((field) => [field, names.indexOf(field.toLowerCase())] as const).filter(([, at]) => at >= 0),
  )
  if (found.has("Measurement") && found.has("Value")) return found
  for (const field of ["Measurement", "Value", "Unit", "Status"] as const) found.delete(field)
  return found.has("Annotation") ? found : new Map()
}

export interface EventReader {
  readonly annotations: Annotation[]
  readonly measurements: Measurement[]
  /** Whether the row had an event. Only a measurement can do without a time. */
  readonly take: (row: Row, onset: number | undefined) => boolean
}

export function eventReader(columns: EventColumns, mark: ReadMark, signalCount: number, report: Report): EventReader {
  const annotations: Annotation[] = []
  const measurements: Measurement[] = []
  const textOf = (row: Row, field: EventField): string | undefined => {
    const cell = row[columns.get(field) ?? -1] ?? ""
    return isBlank(cell) ? undefined : detached(cellText(cell))
  }
  const numberOf = (row: Row, field: EventField, allowed: (value: number) => boolean): number | undefined => {
    const cell = row[columns.get(field) ?? -1] ?? ""
    const value = parseNumber(cell, mark)
    if (value !== undefined && allowed(value)) return value
    if (!isBlank(cell))
      report(rules.number, `Found ${quoted(cell)} under ${field}, expected a number`, { fix: "It is left out." })
    return undefined
  }
  const contextOf = (row: Row): Pick<Annotation, "duration" | "signals" | "code"> => {
    const [scheme, value] = [textOf(row, "Code scheme"), textOf(row, "Code")]
    const [meaning, version] = [textOf(row, "Code meaning"), textOf(row, "Code version")]
    const numbers = textOf(row, "Signals")?.match(/\d+/g)?.map(Number)
    return {
      duration: numberOf(row, "Duration [s]", (seconds) => seconds >= 0 && seconds < Infinity),
      signals: numbers?.filter((number) => number >= 1 && number <= signalCount).map((number) => number - 1),
      code: value === undefined ? undefined : compact({ scheme: scheme ?? "", value, meaning, version }),
    }
  }
  const take = (row: Row, time: number | undefined): boolean => {
    if (columns.size === 0) return false
    const [text, name] = [textOf(row, "Annotation"), textOf(row, "Measurement")]
    const onset = time === undefined ? undefined : tidyTime(time)
    const annotated = text !== undefined && onset !== undefined
    if (annotated) annotations.push(compact({ onset, text, ...contextOf(row) }))
    if (name === undefined) return annotated
    const value = numberOf(row, "Value", () => true) ?? Number.NaN
    measurements.push(
      compact({
        name,
        value,
        unit: textOf(row, "Unit") ?? "",
        onset,
        status: textOf(row, "Status"),
        ...contextOf(row),
      }),
    )
    return true
  }
  return { annotations, measurements, take }
}
