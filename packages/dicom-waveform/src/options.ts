import * as Schema from "effect/Schema"
import { DicomModule } from "./iod/module.js"

export const DicomWaveformReadOptions = Schema.Struct({
  /** Modules of your own, which `validate` checks beside those of the file's SOP class. */
  modules: Schema.optional(Schema.Array(DicomModule)),
})
/** The options of reading DICOM waveforms. */
export interface DicomWaveformReadOptions extends Schema.Schema.Type<typeof DicomWaveformReadOptions> {}

export const DicomWaveformWriteOptions = Schema.Struct({
  /** A name such as `general-ecg`, or a UID. The default is the source's own class, or one that fits its signals. */
  sopClass: Schema.optional(Schema.String),
  /** The default is `explicit-little`. */
  transferSyntax: Schema.optional(Schema.Literals(["explicit-little", "implicit-little", "explicit-big", "deflated"])),
})
/** The options of writing DICOM waveforms. */
export interface DicomWaveformWriteOptions extends Schema.Schema.Type<typeof DicomWaveformWriteOptions> {}
