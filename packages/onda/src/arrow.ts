import {
  bytesSource,
  enforceLimit,
  isBiowaveError,
  type Limits,
  messageOf,
  quoted,
  refusal,
  runSync,
} from "@biowave/core/codec"
import {
  type Batch,
  type Column,
  CompressionType,
  getCompressionCodec,
  setCompressionCodec,
  type Table,
  Type,
  tableFromIPC,
} from "@uwdata/flechette"
import { checkArrowCounts } from "./flatbuffers.js"
import { rules } from "./rules.js"
import { inflater } from "./zstd.js"

export const SCHEMA_KEY = "legolas_schema_qualified"

export interface ArrowTable {
  /** Such as `onda.signal@2>onda.samples-info@2`. */
  readonly schema: string | undefined
  readonly names: ReadonlyArray<string>
  readonly rows: number
  /** Undefined for a column that is absent, or of a type that no Onda table needs. */
  readonly column: (name: string) => ReadonlyArray<unknown> | undefined
}

/** The library throws plain errors. */
function guarded<A>(call: () => A): A {
  try {
    return call()
  } catch (cause) {
    if (isBiowaveError(cause)) throw cause
    const message = messageOf(cause)
    const fix = message.includes("LZ4") ? "Save the table without compression, or with Zstandard." : undefined
    throw refusal(rules.arrow, `Found Arrow data that cannot be read: ${quoted(message)}`, { fix })
  }
}

/** The library's codecs are global, so ours is there only for the call. */
function parse(bytes: Uint8Array, limits: Limits): Table {
  let inflated = 0
  const decode = (buffer: Uint8Array, size: number): Uint8Array => {
    inflated += size
    enforceLimit(limits, "maxInflatedBytes", inflated, "The Arrow table")
    return runSync(inflater(limits, size).read(bytesSource(buffer, "the table"), 0, size))
  }
  const before = getCompressionCodec(CompressionType.ZSTD)
  setCompressionCodec(CompressionType.ZSTD, { decode, encode: (buffer) => buffer })
  try {
    // A copy, because typed arrays need aligned bytes.
    return tableFromIPC(bytes.byteOffset % 8 === 0 ? bytes : bytes.slice(), { useBigInt: true })
  } finally {
    Reflect.apply(setCompressionCodec, undefined, [CompressionType.ZSTD, before])
  }
}

const READABLE: ReadonlySet<number> = new Set([
  Type.Int,
  Type.Float,
  Type.Bool,
  Type.Duration,
  Type.Utf8,
  Type.LargeUtf8,
  Type.Utf8View,
  Type.FixedSizeBinary,
  Type.Binary,
  Type.List,
  Type.LargeList,
  Type.Struct,
  Type.Dictionary,
])

/** Whether a batch is of a type that we read. It throws when its offsets point outside its values. */
function isReadable(batch: Batch<unknown>): boolean {
  const { type, offsets, children, values, length } = batch
  if (!READABLE.has(type?.typeId ?? -1)) return false
  if (offsets && length > 0) {
    const end = children?.[0]?.length ?? values?.length ?? 0
    for (let at = 0; at < length; at++) {
      const [from = -1, to = -1] = [offsets[at], offsets[at + 1]]
      if (from < 0 || to < from || to > end) throw new Error(`Offset ${to} is outside its column`)
    }
  }
  return (children ?? []).every(isReadable)
}

export function readArrow(bytes: Uint8Array, limits: Limits): ArrowTable {
  checkArrowCounts(bytes, limits)
  const table = guarded(() => parse(bytes, limits))
  const names = table.schema.fields.map(({ name }) => name ?? "")
  return {
    // The library gives null for a key without a value.
    schema: table.schema.metadata?.get(SCHEMA_KEY) ?? undefined,
    names,
    rows: table.numRows,
    column: (name) =>
      guarded(() => {
        const column: Column<unknown> | undefined = table.children[names.indexOf(name)]
        return column?.data.every(isReadable) ? Array.from(column) : undefined
      }),
  }
}
