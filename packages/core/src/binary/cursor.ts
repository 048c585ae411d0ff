import { coreRules, refusal } from "../rules.js"
import { type Field, viewOf } from "./fields.js"

/** Reads values in turn from bytes in memory. Reading past the end throws a `DecodeError`, never a `RangeError`. */
export class Cursor {
  position = 0
  readonly bytes: Uint8Array
  readonly #view: DataView
  readonly #base: number
  readonly #littleEndian: boolean

  /** `base` is the position of `bytes` in the file. */
  constructor(bytes: Uint8Array, { base = 0, littleEndian = true }: { base?: number; littleEndian?: boolean } = {}) {
    this.bytes = bytes
    this.#view = viewOf(bytes)
    this.#base = base
    this.#littleEndian = littleEndian
  }

  get remaining(): number {
    return this.bytes.length - this.position
  }

  /** The position in the file. */
  get offset(): number {
    return this.#base + this.position
  }

  read<A>(field: Field<A>): A {
    return field.read(this.#view, this.skip(field.size), this.#littleEndian)
  }

  /** The next bytes, not copied. */
  take(length: number): Uint8Array {
    return this.bytes.subarray(this.skip(length), this.position)
  }

  /** Moves on, and gives the position before. */
  skip(length: number): number {
    if (!(length >= 0 && length <= this.remaining)) {
      const message = `Found ${this.remaining} bytes left in the structure, expected ${length}`
      throw refusal(coreRules.truncated, message, { offset: this.offset })
    }
    this.position += length
    return this.position - length
  }
}
