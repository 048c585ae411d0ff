import type { Diagnostic } from "@biowave/core"
import {
  AttributeList,
  bytesSource,
  catchThrown,
  decodeArgument,
  diagnosticLog,
  type Limits,
  limitsOf,
  runSync,
} from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import { readFile } from "./read-file.js"

export const DataSet = Schema.Struct({
  attributes: AttributeList,
  /** The file meta information: group 0002. */
  meta: Schema.optional(AttributeList),
  /** The UID of the transfer syntax that it was read in. */
  transferSyntax: Schema.optional(Schema.String),
}).annotate({ identifier: "DataSet" })
/** Any DICOM object: a waveform, an image, a report or a directory. */
export interface DataSet extends Schema.Schema.Type<typeof DataSet> {}

/** A data set that was read from a file. */
export interface DecodedDataSet extends DataSet {
  /** Empty when the file has none. */
  readonly meta: AttributeList
  readonly transferSyntax: string
  /** Faults of the encoding that were tolerated. After an error the attributes may be incomplete. */
  readonly diagnostics: ReadonlyArray<Diagnostic>
}

export const checkedDataSet = (dataSet: DataSet): DataSet => {
  // The decoded copy is not used: it would not tell which values are still in their file.
  decodeArgument(DataSet, dataSet, "data set")
  return dataSet
}

/**
 * Reads a Part 10 file or a bare data set from memory, with all its values.
 *
 * @example
 * const { attributes } = decodeDataSet(bytes)
 * getValue(attributes, "PatientName")
 */
export function decodeDataSet(
  bytes: Uint8Array | ArrayBuffer,
  options: { readonly limits?: Partial<Limits> | undefined } = {},
): DecodedDataSet {
  const { report, list } = diagnosticLog()
  const source = bytesSource(ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes))
  const { meta, attributes, transferSyntax } = runSync(
    catchThrown(readFile(source, { report, limits: limitsOf(options.limits), run: {} })),
  )
  return { meta, attributes, transferSyntax, diagnostics: list() }
}
