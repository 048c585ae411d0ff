import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import { ArgumentError, messageOf } from "../errors.js"
import { limitsOf } from "../format/options.js"
import { enforceLimit, type Limits } from "../limits.js"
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

const fieldOf = (value: unknown, name: string): unknown =>
  Predicate.hasProperty(value, name) ? value[name] : undefined

function listOf(value: unknown, name: string): ReadonlyArray<unknown> {
  const field = fieldOf(value, name)
  return Array.isArray(field) ? field : []
}

function checkDepth(owner: unknown, depth: number, limits: Limits): void {
  enforceLimit(limits, "maxDepth", depth, "The nesting of sequences")
  for (const attribute of listOf(owner, "attributes")) {
    if (fieldOf(attribute, "vr") !== "SQ") continue
    for (const item of listOf(attribute, "values")) checkDepth(item, depth + 1, limits)
  }
}

/** The options of `fromJson` and `headerFromJson`. */
export interface FromJsonOptions {
  readonly limits?: Partial<Limits> | undefined
}

/** The schemas recurse through sequences, so their depth is checked first. */
function withinDepth(json: unknown, options: FromJsonOptions): unknown {
  const limits = limitsOf(options.limits)
  const header = fieldOf(json, "header")
  const lists = [[header], listOf(header, "signals"), listOf(json, "annotations"), listOf(json, "measurements")]
  for (const owner of lists.flat()) checkDepth(owner, 0, limits)
  return json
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
export function fromJson(json: unknown, options: FromJsonOptions = {}): RecordingData {
  const { version: _, ...data } = decodeArgument(RecordingJson, withinDepth(parsed(json), options), "recording JSON")
  return data
}

/** A header alone in the versioned JSON form: `{ version, header }`. */
export const headerToJson = (header: RecordingHeader): Json =>
  Schema.encodeSync(HeaderJson)({
    version: 1,
    header: withoutUndefined(decodeArgument(RecordingHeader, header, "header")),
  })

/** Reads and checks the header in what `headerToJson`, `toJson` or `biowave info --json` gave. */
export const headerFromJson = (json: unknown, options: FromJsonOptions = {}): RecordingHeader =>
  decodeArgument(HeaderJson, withinDepth(parsed(json), options), "header JSON").header
