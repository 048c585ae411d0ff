const FLAG = 0x7e
const ESCAPE = 0x7d
export const RECORD_HEADER_BYTES = 40
/** Records have at most 1,490 bytes. The rest is room for later interface levels. */
const MAX_RECORD_BYTES = 8192

/** What lies between two flags. */
export type Piece = {
  /** The positions of its first byte and of the flag after it. */
  readonly offset: number
  readonly end: number
} & ({ readonly record: Uint8Array } | { readonly fault: string })

function judge(bytes: Uint8Array, length: number): { record: Uint8Array } | { fault: string } {
  const size = length - 1
  if (size < RECORD_HEADER_BYTES || size > MAX_RECORD_BYTES) {
    return {
      fault: `Found a frame of ${length} bytes, expected a record of ${RECORD_HEADER_BYTES} to 1490 and a checksum`,
    }
  }
  let sum = 0
  for (let at = 0; at < size; at++) sum += bytes[at] ?? 0
  if (sum % 256 !== bytes[size]) return { fault: `Found the checksum ${bytes[size]}, expected ${sum % 256}` }
  // One damaged frame in 256 passes the checksum.
  const stated = (bytes[0] ?? 0) + 256 * (bytes[1] ?? 0)
  if (stated !== size) return { fault: `Found a record of ${size} bytes, expected the ${stated} that it states` }
  return { record: bytes.slice(0, size) }
}

/** Cuts a byte stream at its flags and undoes the escapes, in constant memory and however the bytes arrive. */
export class FrameSplitter {
  readonly #bytes = new Uint8Array(MAX_RECORD_BYTES + 1)
  #length = 0
  #escaped = false
  #position = 0
  #start = 0

  push(chunk: Uint8Array): Piece[] {
    const pieces: Piece[] = []
    const bytes = this.#bytes
    let length = this.#length
    let escaped = this.#escaped
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at] ?? 0
      if (byte === FLAG) {
        const end = this.#position + at
        if (length > 0) pieces.push({ offset: this.#start, end, ...judge(bytes, length) })
        this.#start = end + 1
        length = 0
      } else if (byte !== ESCAPE) {
        if (length < bytes.length) bytes[length] = escaped ? byte | 0x20 : byte
        length++
      }
      escaped = byte === ESCAPE
    }
    this.#length = length
    this.#escaped = escaped
    this.#position += chunk.length
    return pieces
  }

  /** What follows the last flag. It is a whole record when only its closing flag is missing. */
  finish(): Piece[] {
    return this.push(Uint8Array.of(FLAG))
  }
}
