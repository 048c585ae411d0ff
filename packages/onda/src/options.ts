import * as Schema from "effect/Schema"
import { Uuid } from "./uuid.js"

export const OndaReadOptions = Schema.Struct({
  /** The UUID of the recording to open, when the table holds several. The default is the first. */
  recording: Schema.optional(Uuid),
  /** The name of the annotation table, in the signal table's folder. The default is found by its name. */
  annotationTable: Schema.optional(Schema.String),
})
/** The options of reading Onda. */
export interface OndaReadOptions extends Schema.Schema.Type<typeof OndaReadOptions> {}

export const OndaWriteOptions = Schema.Struct({
  /** The recording's UUID. The default is that of an Onda source, or else a random one. */
  recording: Schema.optional(Uuid),
  /** The default is `lpcm`. `lpcm.zst` loads a compressor, so it needs `write` and not the synchronous `encode`. */
  fileFormat: Schema.optional(Schema.Literals(["lpcm", "lpcm.zst"])),
})
/** The options of writing Onda. */
export interface OndaWriteOptions extends Schema.Schema.Type<typeof OndaWriteOptions> {}
