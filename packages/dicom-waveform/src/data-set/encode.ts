import {
  ArgumentError,
  type AttributeList,
  concatBytes,
  EncodeError,
  findAttribute,
  quoted,
  textProblems,
} from "@biowave/core/codec"
import { deflateSync } from "fflate/browser"
import { checkedDataSet, type DataSet, decodeDataSet } from "./data-set.js"
import { isDirectory, repointed } from "./directory.js"
import { fileHead } from "./file-meta.js"
import { isFragments } from "./fragments.js"
import { PIXEL_DATA } from "./implicit-vr.js"
import { serialise } from "./serialise.js"
import {
  encodingOf,
  isDeflated,
  isEncapsulated,
  syntaxUid,
  TRANSFER_SYNTAXES,
  type TransferSyntaxName,
} from "./transfer-syntax.js"

/** The options of `encodeDataSet`. */
export interface EncodeDataSetOptions {
  /** A name or a UID. The default is the data set's own, or else `explicit-little`. */
  readonly transferSyntax?: TransferSyntaxName | (string & {}) | undefined
  /** Leaves out the preamble and the file meta information. */
  readonly bare?: boolean | undefined
}

function chooseSyntax({ attributes, transferSyntax: own }: DataSet, asked: string | undefined): string {
  const uid = syntaxUid(asked ?? own ?? "explicit-little")
  if (uid === "" || textProblems("UI", [uid]).length > 0) {
    const names = Object.keys(TRANSFER_SYNTAXES).join(", ")
    throw new ArgumentError({ message: `Found the transfer syntax ${quoted(uid)}, expected a UID or one of ${names}` })
  }
  if (uid === own || !attributes.some(({ tag }) => tag === PIXEL_DATA)) return uid
  const pixels = findAttribute(attributes, PIXEL_DATA, "OB")?.values
  const compressed = own === undefined ? pixels !== undefined && isFragments(pixels) : isEncapsulated(own)
  if (compressed === isEncapsulated(uid) && !(compressed && own !== undefined)) return uid
  const found = compressed ? `compressed pixel data${own ? ` (${own})` : ""}` : "uncompressed pixel data"
  throw new EncodeError({
    message: `Found ${found}, which the transfer syntax ${uid} cannot hold: images are not recoded`,
  })
}

/**
 * Writes a data set as it is; `validateDataSet` checks its content. Lengths, group lengths, the file meta information
 * and the pointers of a DICOMDIR are worked out. Text that its declared character set cannot hold makes that UTF-8.
 *
 * @example
 * const dataSet = decodeDataSet(bytes)
 * const attributes = setValues(dataSet.attributes, { PatientName: "Doe^Jane" })
 * const edited = encodeDataSet({ ...dataSet, attributes })
 */
export function encodeDataSet(dataSet: DataSet, options: EncodeDataSetOptions = {}): Uint8Array<ArrayBuffer> {
  const { attributes, meta = [] } = checkedDataSet(dataSet)
  const inMeta = ({ tag }: { tag: string }): boolean => tag.startsWith("0002")
  if (attributes.some(inMeta) || !meta.every(inMeta))
    throw new ArgumentError({ message: "Expected group 0002 in meta, and all other groups in attributes" })
  const uid = chooseSyntax(dataSet, options.transferSyntax)
  if (options.bare && (isDeflated(uid) || (isEncapsulated(uid) && attributes.some(({ tag }) => tag === PIXEL_DATA)))) {
    throw new EncodeError({
      message: `A bare data set cannot state the transfer syntax ${uid}, and would be unreadable`,
    })
  }
  const head = options.bare ? new Uint8Array() : fileHead(meta, attributes, uid)
  const encode = (list: AttributeList): Uint8Array<ArrayBuffer> => {
    const plain = serialise(list, { encoding: encodingOf(uid), encapsulated: isEncapsulated(uid) })
    const body = isDeflated(uid) ? deflateSync(plain) : plain
    return concatBytes([head, body, new Uint8Array(body.length % 2)])
  }
  const bytes = encode(attributes)
  return isDirectory(attributes) ? encode(repointed(attributes, decodeDataSet(bytes).attributes)) : bytes
}
