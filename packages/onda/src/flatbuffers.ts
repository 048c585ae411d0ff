import { enforceLimit, hasMagic, type Limits, refusal, viewOf } from "@biowave/core/codec"
import { rules } from "./rules.js"

// The Arrow library trusts every count in a file, so one flipped byte can make it allocate gigabytes. This walks the
// vectors of the metadata first. The numbers are the places of fields in Arrow's Schema.fbs, Message.fbs and File.fbs.

const [SCHEMA, DICTIONARY_BATCH, RECORD_BATCH] = [1, 2, 3]
const UNION = 14
/** No column takes less than a bit per value. Compressed ones are given more room. */
const VALUES_PER_BYTE = { plain: 8, compressed: 4096 }

/** Throws unless the counts in an Arrow file's metadata fit the file. */
export function checkArrowCounts(bytes: Uint8Array, limits: Limits): void {
  const view = viewOf(bytes)
  let budget = bytes.length
  const fail = (offset: number, what: string): never => {
    const place = offset >= 0 && offset < bytes.length ? { offset } : {}
    throw refusal(rules.arrow, `Found ${what} that does not fit the file, expected whole Arrow metadata`, place)
  }
  const inFile = (at: number, size: number): number =>
    at >= 0 && at + size <= bytes.length ? at : fail(at, "an offset")
  const int32 = (at: number): number => view.getInt32(inFile(at, 4), true)
  const int64 = (at: number): number => Number(view.getBigInt64(inFile(at, 8), true))

  function field(table: number, place: number): number | undefined {
    const vtable = table - int32(table)
    const entry = (at: number): number => view.getInt16(inFile(vtable + at, 2), true)
    const offset = 4 + 2 * place < entry(0) ? entry(4 + 2 * place) : 0
    return offset === 0 ? undefined : table + offset
  }
  function child(table: number, place: number): number | undefined {
    const at = field(table, place)
    return at === undefined ? undefined : at + int32(at)
  }
  function vector(table: number | undefined, place: number, stride: number): number[] {
    const at = table === undefined ? undefined : child(table, place)
    if (at === undefined) return []
    const count = int32(at)
    budget -= count
    if (count < 0 || budget < 0 || at + 4 + count * stride > bytes.length) fail(at, `a count of ${count}`)
    return Array.from({ length: count }, (_, index) => at + 4 + index * stride)
  }
  function checkFields(table: number, place: number, depth: number): void {
    for (const pointer of vector(table, place, 4)) {
      enforceLimit(limits, "maxDepth", depth, "An Arrow column")
      const column = pointer + int32(pointer)
      if (bytes[field(column, 2) ?? -1] === UNION) vector(child(column, 3), 1, 4)
      vector(column, 6, 4)
      checkFields(column, 5, depth + 1)
    }
  }
  function checkSchema(schema: number | undefined): void {
    if (schema === undefined) return
    checkFields(schema, 1, 1)
    vector(schema, 2, 4)
  }
  function checkBatch(batch: number | undefined, bodyBytes: number): void {
    const compressed = batch !== undefined && field(batch, 3) !== undefined
    const most = bodyBytes * VALUES_PER_BYTE[compressed ? "compressed" : "plain"]
    for (const node of vector(batch, 1, 16)) if (int64(node) < 0 || int64(node) > most) fail(node, "a column's length")
    for (const buffer of vector(batch, 2, 16)) {
      if (int64(buffer) < 0 || int64(buffer + 8) < 0 || int64(buffer) + int64(buffer + 8) > bodyBytes)
        fail(buffer, "a buffer")
    }
    for (const count of vector(batch, 4, 8)) if (int64(count) < 0 || int64(count) > bytes.length) fail(count, "a count")
  }
  /** Gives the position of the next message, or undefined at the end of the stream. */
  function checkMessage(at: number): number | undefined {
    const start = at + (int32(at) === -1 ? 8 : 4)
    const length = int32(start - 4)
    if (length === 0) return undefined
    const message = start + int32(start)
    const bodyAt = field(message, 3)
    const bodyBytes = bodyAt === undefined ? 0 : int64(bodyAt)
    if (length < 0 || bodyBytes < 0 || start + length + bodyBytes > bytes.length) fail(at, "a message")
    budget -= bodyBytes / 2
    const [type, header] = [bytes[field(message, 1) ?? -1], child(message, 2)]
    vector(message, 4, 4)
    if (type === SCHEMA) checkSchema(header)
    if (type === RECORD_BATCH) checkBatch(header, bodyBytes)
    if (type === DICTIONARY_BATCH && header !== undefined) checkBatch(child(header, 1), bodyBytes)
    return start + length + bodyBytes
  }

  if (!hasMagic(bytes, "ARROW1")) {
    for (let at: number | undefined = 0; at !== undefined && at < bytes.length; ) at = checkMessage(at)
    return
  }
  if (!hasMagic(bytes, "ARROW1", bytes.length - 6) || bytes.length < 18) {
    throw refusal(rules.arrow, "Found no ARROW1 at the end, expected a whole Arrow file")
  }
  const root = bytes.length - 10 - int32(bytes.length - 10)
  const footer = root + int32(root)
  checkSchema(child(footer, 1))
  vector(footer, 4, 4)
  for (const block of [...vector(footer, 2, 24), ...vector(footer, 3, 24)]) checkMessage(int64(block))
}
