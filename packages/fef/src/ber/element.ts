import { refusal } from "@biowave/core/codec"
import { rules } from "../rules.js"
import type { Tag } from "./shape.js"

/** The identifier and length octets of an element (X.690 8.1). Positions count from the start of the file. */
export interface Head {
  readonly tag: Tag
  readonly constructed: boolean
  readonly offset: number
  /** Where the contents begin. */
  readonly start: number
  /** Undefined when an end-of-contents element closes it. */
  readonly length: number | undefined
}

const MAX_TAG_BYTES = 5
const MAX_LENGTH_BYTES = 126
export const MAX_HEAD_BYTES = 2 + MAX_TAG_BYTES + MAX_LENGTH_BYTES

export const isEndOfContents = ({ tag, length }: Head): boolean => tag === 0 && length === 0

/** Reads the head at `offset` from bytes that begin at `base` in the file. Undefined when they end within it. */
export function readHead(bytes: Uint8Array, base: number, offset: number): Head | undefined {
  let at = offset - base
  const first = bytes[at++] ?? 0
  let number = first & 0x1f
  if (number === 0x1f) {
    number = 0
    for (let count = 0, byte = 0x80; byte & 0x80; count++) {
      if (count === MAX_TAG_BYTES) throw fault(`a tag of more than ${MAX_TAG_BYTES} bytes`, "a shorter one", offset)
      byte = bytes[at++] ?? 0
      number = number * 128 + (byte & 0x7f)
    }
  }
  const form = bytes[at++] ?? 0
  if (form === 0xff) throw fault("the reserved length byte FF", "a length", offset)
  let length = form < 0x80 ? form : 0
  for (let count = form - 0x80; count > 0; count--) length = length * 256 + (bytes[at++] ?? 0)
  if (at > bytes.length) return undefined
  const constructed = (first & 0x20) !== 0
  if (form === 0x80 && !constructed) throw fault("a primitive element of indefinite length", "a length", offset)
  if (!Number.isSafeInteger(length)) throw fault(`a length of ${length} bytes`, "one that a file can have", offset)
  const tag = number * 4 + (first >> 6)
  return { tag, constructed, offset, start: base + at, length: form === 0x80 ? undefined : length }
}

const fault = (found: string, expected: string, offset: number): Error =>
  refusal(rules.ber, `Found ${found}, expected ${expected}`, { offset })

/** Whether the bytes are exactly one element. */
export function isOneElement(bytes: Uint8Array): boolean {
  let [at, open] = [0, 0]
  try {
    do {
      const head = readHead(bytes, 0, at)
      if (!head) return false
      open += head.length === undefined ? 1 : isEndOfContents(head) ? -1 : 0
      at = head.start + (head.length ?? 0)
    } while (open > 0)
  } catch {
    return false
  }
  return open === 0 && at === bytes.length
}

/** A number in base 128, the high bit set on all digits but the last. */
export function base128(value: bigint): number[] {
  const digits = [Number(value & 0x7fn)]
  for (let rest = value >> 7n; rest > 0n; rest >>= 7n) digits.unshift(Number(rest & 0x7fn) | 0x80)
  return digits
}
