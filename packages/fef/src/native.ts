import type { Limits, ModelSchema } from "@biowave/core"
import { concatBytes, decodeArgument, limitsOf, standardised } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import { encodeBer } from "./ber/encode.js"
import { Skeleton } from "./ber/skeleton.js"
import { decodeArchive } from "./file.js"
import { decodePreamble, encodePreamble, type Preamble } from "./preamble.js"
import { strictly } from "./rules.js"
import { Archive } from "./schema/archive.js"

const EightDigits = Schema.Int.check(Schema.isBetween({ minimum: 0, maximum: 99_999_999 }))

/** Checks every section of an archive against its ASN.1 type. */
export const FefArchive: ModelSchema<FefArchive> = /* @__PURE__ */ standardised(Archive)
/** A session archive with all that it holds. A member that has its default value is absent. */
export interface FefArchive extends Archive {}

const WholeFile: Schema.Codec<FefFile> = Schema.Struct({
  version: EightDigits,
  encoding: EightDigits,
  littleEndian: Schema.Boolean,
  archive: Archive,
}).annotate({ identifier: "FefFile" })

/**
 * Checks a whole file: the numbers of its preamble, and its archive.
 *
 * @example
 * const schema = jsonSchemaOf(FefFile)
 */
export const FefFile: ModelSchema<FefFile> = /* @__PURE__ */ standardised(WholeFile)
/** A FEF file as it stands. `version` is times 100, and `littleEndian` is the byte order of the samples. */
export interface FefFile extends Preamble {
  readonly archive: FefArchive
}

/**
 * Reads a whole file into its sections, without interpreting them. It throws a `DecodeError` at the first value
 * that breaks its type. Handles, references and block sizes are checked by `Fef.validate`.
 *
 * @example
 * const { archive } = decodeFefFile(bytes)
 * archive.tests[0]?.system.model.manufacturer
 */
export function decodeFefFile(bytes: Uint8Array, options: { readonly limits?: Partial<Limits> } = {}): FefFile {
  const preamble = decodePreamble(bytes, strictly)
  const archive = decodeArchive(Skeleton.of(bytes), { limits: limitsOf(options.limits), report: strictly })
  return { ...preamble, archive }
}

/** Writes sections as they are, with implicit tags. It throws an `ArgumentError` when a value breaks its type. */
export function encodeFefFile(file: FefFile): Uint8Array {
  const { archive, ...preamble } = decodeArgument(WholeFile, file, "FEF file")
  return concatBytes([encodePreamble(preamble), encodeBer(Archive, archive)])
}
