import * as Schema from "effect/Schema"
import { ArgumentError, messageOf } from "../errors.js"
import { decodeArgument } from "./check.js"
import { crossFieldIssues, DataFields, RecordingData } from "./data.js"
import { RecordingHeader } from "./header.js"

const version = Schema.Literal(1)

export const RecordingJson = Schema.toCodecJson(
  Schema.Struct({ version, ...DataFields.fields }).check(Schema.makeFilter(crossFieldIssues)),
)
export const HeaderJson = Schema.toCodecJson(Schema.Struct({ version, header: RecordingHeader }))

/** A value that `JSON.stringify` takes as it is. */
export type Json = Schema.Json

function parsed(json: unknown): unknown {
  if (typeof json !== "string") return json
  try {
    return JSON.parse(json.replace(/^\uFEFF/, ""))
  } catch (cause) {
    throw new ArgumentError({ message: `Invalid JSON: ${messageOf(cause)}` })
  }
}

/** The value without fields that are `undefined`, which would otherwise be written as `null`. */
export function withoutUndefined<A>(value: A): A
export function withoutUndefined(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutUndefined)
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value
  const defined = Object.entries(value).filter(([, field]) => field !== undefined)
  return Object.fromEntries(defined.map(([key, field]) => [key, withoutUndefined(field)]))
}

/**
 * A recording in its versioned JSON form. Later releases read every earlier version.
 *
 * @example
 * const text = JSON.stringify(toJson(await recording.readAll()))
 */
export const toJson = (data: RecordingData): Json =>
  Schema.encodeSync(RecordingJson)({
    version: 1,
    ...withoutUndefined(decodeArgument(RecordingData, data, "recording")),
  })

/** Reads and checks what `toJson` gave, as a value or as text. */
export function fromJson(json: unknown): RecordingData {
  const { version: _, ...data } = decodeArgument(RecordingJson, parsed(json), "recording JSON")
  return data
}

/** A header alone in the versioned JSON form: `{ version, header }`. */
export const headerToJson = (header: RecordingHeader): Json =>
  Schema.encodeSync(HeaderJson)({
    version: 1,
    header: withoutUndefined(decodeArgument(RecordingHeader, header, "header")),
  })

/** Reads and checks the header in what `headerToJson`, `toJson` or `biowave info --json` gave. */
export const headerFromJson = (json: unknown): RecordingHeader =>
  decodeArgument(HeaderJson, parsed(json), "header JSON").header
