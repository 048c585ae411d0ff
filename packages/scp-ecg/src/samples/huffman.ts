import { firstIndexWhere, itemAt, maxOf, type Place, type Report, refusal, viewOf } from "@biowave/core/codec"
import { rules } from "../rules.js"
import type { HuffmanEntry, HuffmanTables } from "../sections/huffman-tables.js"

/** An entry whose prefix stands in the top bits of 32, as it does in the stream. */
interface Code {
  readonly aligned: number
  readonly prefixBits: number
  readonly literalBits: number
  readonly base: number
  readonly changesTable: boolean
}

export interface CompiledTable {
  /** In the order of `aligned`. */
  readonly codes: ReadonlyArray<Code>
  /** By the next bits: `value << 8 | prefixBits`, or `literalBits << 8 | LITERAL | prefixBits`, or 0 for any other code. */
  readonly lookup: Int32Array
  /** 32 less the number of bits that index `lookup`. */
  readonly shift: number
}

const valueCode = (prefix: number, prefixBits: number, base: number, literalBits = 0): Code => ({
  aligned: prefix * 2 ** (32 - prefixBits),
  prefixBits,
  literalBits,
  base,
  changesTable: false,
})

const LITERAL = 0x80

const LARGEST_SHORT = 8
const ESCAPE_8 = 0b1111111110
const ESCAPE_16 = 0b1111111111
const ESCAPE_BITS = 10

/** The default table codes ±n as n ones, a zero and the sign. */
const shortPrefix = (value: number): number => (value === 0 ? 0 : (4 << Math.abs(value)) - 4 + (value < 0 ? 1 : 0))
const shortBits = (value: number): number => (value === 0 ? 1 : Math.abs(value) + 2)

const defaultCodes = (): Code[] => [
  ...Array.from({ length: 2 * LARGEST_SHORT + 1 }, (_, at) => at - LARGEST_SHORT).map((value) =>
    valueCode(shortPrefix(value), shortBits(value), value),
  ),
  valueCode(ESCAPE_8, ESCAPE_BITS, 0, 8),
  valueCode(ESCAPE_16, ESCAPE_BITS, 0, 16),
]

function codeOf(
  { prefixBits, totalBits, mode, base, prefix }: HuffmanEntry,
  tableCount: number,
  report: Report,
  place: Place,
): Code {
  const changesTable = mode === 0
  const literalBits = changesTable ? 0 : totalBits - prefixBits
  if (prefixBits > 32 || literalBits < 0 || literalBits > 32 || prefixBits + literalBits === 0 || mode > 1) {
    const found = `a prefix of ${prefixBits} bits in a code of ${totalBits}, with mode ${mode}`
    throw refusal(
      rules.huffman,
      `Found ${found}, expected up to 32 bits each of prefix and literal, and mode 0 or 1`,
      place,
    )
  }
  if (changesTable && (base < 1 || base > tableCount)) {
    throw refusal(rules.huffman, `Found a change to table ${base}, expected 1 to ${tableCount}`, place)
  }
  if (literalBits > 0 && base !== 0) {
    report(rules.baseValue, `Found the base value ${base} before a literal, expected 0. It is not added`, place)
  }
  let aligned = 0
  for (let bit = 0; bit < prefixBits; bit++) aligned += ((prefix >>> bit) & 1) * 2 ** (31 - bit)
  return { aligned, prefixBits, literalBits, base, changesTable }
}

const covers = (code: Code, window: number): boolean => window - code.aligned < 2 ** (32 - code.prefixBits)

function compile(unsorted: ReadonlyArray<Code>, place: Place): CompiledTable {
  const codes = unsorted.toSorted((a, b) => a.aligned - b.aligned)
  if (codes.some((code, at) => at > 0 && covers(itemAt(codes, at - 1), code.aligned))) {
    throw refusal(rules.huffman, "Found a prefix that begins another, expected a prefix code", place)
  }
  // The size follows the number of codes, so that many small tables stay small.
  const affordable = Math.min(12, 6 + Math.floor(Math.log2(codes.length + 1)))
  const shift =
    32 -
    Math.min(
      affordable,
      maxOf(codes, (code) => code.prefixBits, 1),
    )
  const lookup = new Int32Array(2 ** (32 - shift))
  for (const { aligned, prefixBits, literalBits, base, changesTable } of codes) {
    if (changesTable || prefixBits > 32 - shift) continue
    const first = aligned >>> shift
    const meaning = literalBits > 0 ? (literalBits << 8) | LITERAL : base << 8
    lookup.fill(meaning | prefixBits, first, first + 2 ** (32 - shift - prefixBits))
  }
  return { codes, lookup, shift }
}

let defaultTable: CompiledTable | undefined

export function compileTables(tables: HuffmanTables, report: Report): CompiledTable[] {
  if (tables === "default") {
    defaultTable ??= compile(defaultCodes(), {})
    return [defaultTable]
  }
  if (tables.length === 0)
    throw refusal(rules.huffman, "Found no table in section 2, expected one", { path: "sections[2]" })
  return tables.map((entries, at) => {
    const place = { path: `sections[2].tables[${at}]` }
    return compile(
      entries.map((entry) => codeOf(entry, tables.length, report, place)),
      place,
    )
  })
}

/** The 32 bits from a bit position on, as a signed number. */
const peek = (view: DataView, bit: number): number =>
  (view.getInt32(bit >>> 3) << (bit & 7)) | (view.getUint8((bit >>> 3) + 4) >>> (8 - (bit & 7)))

/** The code that begins the window: the last one that does not sort after it. */
function findCode(codes: ReadonlyArray<Code>, window: number): Code | undefined {
  const code = codes[firstIndexWhere(codes.length, (at) => itemAt(codes, at).aligned > window) - 1]
  return code && covers(code, window) ? code : undefined
}

let scratch = new Uint8Array()

/** The bytes with room to peek past their end. Fresh memory for each lead would cost more than decoding it. */
function paddedView(bytes: Uint8Array): DataView {
  if (scratch.length < bytes.length + 8) scratch = new Uint8Array(2 * bytes.length + 8)
  scratch.set(bytes)
  return viewOf(scratch.fill(0, bytes.length, bytes.length + 8))
}

export interface Decoded {
  readonly values: Int32Array
  readonly usedBytes: number
}

/** Decodes up to `wanted` values of one lead. It gives fewer when the bytes end first. */
export function decodeHuffman(
  bytes: Uint8Array,
  tables: ReadonlyArray<CompiledTable>,
  wanted: number,
  place: Place,
): Decoded {
  const end = bytes.length * 8
  const values = new Int32Array(Math.min(wanted, end))
  const view = paddedView(bytes)
  let { codes, lookup, shift } = itemAt(tables, 0)
  let bit = 0
  let count = 0
  while (count < values.length && bit < end) {
    const entry = lookup[(view.getInt32(bit >>> 3) << (bit & 7)) >>> shift] ?? 0
    if (entry !== 0) {
      let value = entry >> 8
      bit += entry & (LITERAL - 1)
      if (entry & LITERAL) {
        const literalBits = value
        value = peek(view, bit) >> (32 - literalBits)
        bit += literalBits
      }
      if (bit <= end) values[count++] = value
      continue
    }
    const code = findCode(codes, peek(view, bit) >>> 0)
    // The last byte and a pad byte may be filled with bits that are no code.
    if (!code && end - bit < 16) break
    if (!code)
      throw refusal(
        rules.huffman,
        `Found an unknown prefix at bit ${bit} of a lead, expected one from section 2`,
        place,
      )
    bit += code.prefixBits + code.literalBits
    if (bit > end) break
    if (code.changesTable) ({ codes, lookup, shift } = itemAt(tables, code.base - 1))
    else if (code.literalBits === 0) values[count++] = code.base
    else values[count++] = peek(view, bit - code.literalBits) >> (32 - code.literalBits)
  }
  return {
    values: count < values.length ? values.subarray(0, count) : values,
    usedBytes: Math.ceil(Math.min(bit, end) / 8),
  }
}

/** Codes 16-bit values with the default table, in an even number of bytes. */
export function encodeHuffman(values: Int32Array): Uint8Array {
  const bytes = new Uint8Array(4 * values.length + 2)
  let length = 0
  let pending = 0
  let pendingBits = 0
  const put = (bits: number, count: number): void => {
    pending = (pending << count) | bits
    for (pendingBits += count; pendingBits >= 8; pendingBits -= 8) bytes[length++] = pending >>> (pendingBits - 8)
  }
  for (const value of values) {
    if (Math.abs(value) <= LARGEST_SHORT) put(shortPrefix(value), shortBits(value))
    else if (value >= -128 && value <= 127) put((ESCAPE_8 << 8) | (value & 0xff), ESCAPE_BITS + 8)
    else {
      put(ESCAPE_16, ESCAPE_BITS)
      put(value & 0xffff, 16)
    }
  }
  // Ones are an unfinished code, where zeros would read as further samples.
  while (pendingBits > 0 || length % 2 === 1) put(1, 1)
  return bytes.subarray(0, length)
}
