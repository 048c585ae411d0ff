import type * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import type { Task } from "../errors.js"
import type { Source } from "../io/source.js"
import type { Limits } from "../limits.js"
import type { LiveCodec } from "../live/live-codec.js"
import type { Reader } from "../recording/reader.js"
import type { Report, Rule } from "../rules.js"
import type { RunOptions } from "../run.js"
import type { WritePlan } from "../write/plan.js"
import type { Signature } from "./signature.js"
import type { StructureNode } from "./structure.js"

export interface ReadContext<Options> {
  /** Stays usable after opening, for faults that show when samples or annotations are read. */
  readonly report: Report
  readonly limits: Limits
  readonly options: Options
  /** Pass it to `checkpoint` in loops over the whole file. */
  readonly run: RunOptions
}

export interface WriteContext<Options> {
  /** The main file's name. It is never empty. */
  readonly name: string
  readonly options: Options
  readonly run: RunOptions
}

/** A format's options: a struct whose fields are all optional. */
export type OptionsSchema<Options> = Schema.Codec<Options> & { readonly fields: Schema.Struct.Fields }

/** The reading half of a format. Plain code inside these tasks may throw tagged errors. */
export interface ReadCodec<Options extends object = object> {
  readonly signature: Signature
  readonly rules: Readonly<Record<string, Rule>>
  readonly readOptions: OptionsSchema<Options>
  /** Reads the headers. It must work synchronously on a source in memory. */
  read(source: Source, context: ReadContext<Options>): Task<Reader, Scope.Scope>
  /** The file in the format's own terms. It shows as much as it can of a file that `read` refuses. */
  dump(source: Source, context: ReadContext<Options>): Task<ReadonlyArray<StructureNode>, Scope.Scope>
}

export interface Codec<ReadOptions extends object = object, WriteOptions extends object = object>
  extends ReadCodec<ReadOptions> {
  readonly writeOptions: OptionsSchema<WriteOptions>
  /** Decides everything and writes nothing. It fails with an `EncodeError` when no valid file can be made. */
  plan(reader: Reader, context: WriteContext<WriteOptions>): Task<WritePlan>
  /** Present when the format can be written during acquisition. */
  readonly live?: LiveCodec
}

/** A format in a list of formats. Its codec may be loaded only when a file needs it. */
export interface FormatEntry {
  readonly signature: Signature
  readonly load: Task<ReadCodec | Codec>
}
