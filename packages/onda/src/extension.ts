import type { RecordingHeader } from "@biowave/core"
import { compact, isClockTime, privateBlock } from "@biowave/core/codec"
import * as Schema from "effect/Schema"

// What Onda has no column for goes in columns of our own, which other readers ignore. Stored files rely on the names.

/** `biowave_channels`: what each channel was before it got its canonical name and its place in a sensor. */
const Channel = Schema.Struct({
  channel: Schema.String,
  index: Schema.Natural,
  label: Schema.String,
  unit: Schema.String,
  group: Schema.String,
})
export type StoredChannel = typeof Channel.Type
export const isStoredChannels = Schema.is(Schema.Array(Channel))

/** `biowave_time`: `lead` is where onset 0 lies in the spans, in nanoseconds, since no span may be negative. */
const Time = Schema.Struct({
  start: Schema.String.check(Schema.makeFilter((text) => text === "" || isClockTime(text))),
  utc_offset: Schema.NullOr(Schema.Int.check(Schema.isBetween({ minimum: -1439, maximum: 1439 }))),
  lead: Schema.BigInt,
})
export type StoredTime = typeof Time.Type
const isStoredTime = Schema.is(Time)

export const storedTime = (value: unknown): StoredTime =>
  isStoredTime(value) ? value : { start: "", utc_offset: null, lead: 0n }

export const startOf = ({ start, utc_offset }: StoredTime): Pick<RecordingHeader, "start" | "utcOffset"> =>
  compact({ start: start || undefined, utcOffset: utc_offset ?? undefined })

export const toNanoseconds = (seconds: number): bigint =>
  BigInt(Math.trunc(seconds)) * 1_000_000_000n + BigInt(Math.round((seconds % 1) * 1e9))

export const toSeconds = (nanoseconds: bigint): number => Number(nanoseconds) / 1e9

export const ondaBlock = privateBlock("BIOWAVE ONDA", {
  recording: [0x01, "UT"],
  sensorType: [0x02, "UT"],
  annotationId: [0x03, "UT"],
  /** A JSON object. */
  columns: [0x04, "UT"],
})

/** The further columns of a row, but for ours and those that are `used`. */
export function foreignColumns(extra: Readonly<Record<string, unknown>>, used?: string): string[] | undefined {
  const entries = Object.entries(extra).filter(([name]) => name !== used && !name.startsWith("biowave_"))
  const spelled = (_: string, value: unknown): unknown => (typeof value === "bigint" ? String(value) : value)
  return entries.length > 0 ? [JSON.stringify(Object.fromEntries(entries), spelled)] : undefined
}
