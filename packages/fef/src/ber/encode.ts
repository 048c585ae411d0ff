import { concatBytes } from "@biowave/core/codec"
import { asBytes, encodeLeaf } from "./leaves.js"
import { isDefault, isRecord, type Shape, shapeOf, type Tag, tagOf } from "./shape.js"
import type { Ber } from "./types.js"

/** Encoded bytes, and the sample block that follows them. */
export interface Stretch {
  readonly bytes: Uint8Array
  readonly block?: Uint8Array | undefined
}

/** Writes from the end to the start, so that each length is known when it is needed. */
class Encoder {
  /** Bytes so far, blocks included. */
  private total = 0
  private buffer = new Uint8Array(256)
  private used = 0
  private readonly gaps: Array<{ readonly fromEnd: number; readonly block: Uint8Array }> = []
  private readonly lengthOf: (block: Uint8Array) => number

  constructor(lengthOf: (block: Uint8Array) => number) {
    this.lengthOf = lengthOf
  }

  element(shape: Shape, value: unknown): void {
    const end = this.total
    this.contents(shape, value)
    const tag = tagOf(shape)
    if (tag === undefined) return
    const constructed = shape.kind === "sequence" || shape.kind === "list" || shape.kind === "choice"
    this.length(this.total - end)
    this.identifier(tag, constructed || shape.kind === "any")
  }

  stretches(): Stretch[] {
    const end = this.buffer.length
    let from = end - this.used
    return [...this.gaps.toReversed(), { fromEnd: 0, block: undefined }].map(({ fromEnd, block }) => {
      const bytes = this.buffer.subarray(from, end - fromEnd)
      from = end - fromEnd
      return { bytes, block }
    })
  }

  private contents(shape: Shape, value: unknown): void {
    if (shape.kind === "sequence" || shape.kind === "choice") {
      if (!isRecord(value)) throw new Error(`Internal error: found ${typeof value} in place of a ${shape.kind}`)
      if (shape.kind === "sequence" && Array.isArray(value.unknown)) {
        for (const element of value.unknown.toReversed()) this.prepend(asBytes(element))
      }
      for (let at = shape.members.length - 1; at >= 0; at--) {
        const member = shape.members[at]
        const given = member && value[member.name]
        if (member && given !== undefined && !isDefault(member.shape, given)) this.element(member.shape, given)
      }
    } else if (shape.kind === "list") {
      if (!Array.isArray(value)) throw new Error(`Internal error: found ${typeof value} in place of a list`)
      for (let at = value.length - 1; at >= 0; at--) this.element(shape.item(), value[at])
    } else if (shape.kind === "block") {
      const block = value instanceof Uint8Array ? value : asBytes(value)
      this.gaps.push({ fromEnd: this.used, block })
      this.total += this.lengthOf(block)
    } else this.prepend(shape.kind === "any" ? asBytes(value) : encodeLeaf(shape, value))
  }

  private length(length: number): void {
    const end = this.total
    if (length >= 0x80) for (let rest = length; rest > 0; rest = Math.floor(rest / 256)) this.byte(rest % 256)
    this.byte(length < 0x80 ? length : 0x80 + this.total - end)
  }

  private identifier(tag: Tag, constructed: boolean): void {
    const number = tag >> 2
    if (number >= 0x1f) {
      this.byte(number & 0x7f)
      for (let rest = number >> 7; rest > 0; rest >>= 7) this.byte(rest | 0x80)
    }
    this.byte(((tag & 3) << 6) | (constructed ? 0x20 : 0) | Math.min(number, 0x1f))
  }

  private byte(value: number): void {
    const at = this.reserve(1)
    this.buffer[at] = value
  }

  private prepend(bytes: ArrayLike<number>): void {
    const at = this.reserve(bytes.length)
    this.buffer.set(bytes, at)
  }

  private reserve(count: number): number {
    if (this.used + count > this.buffer.length) {
      const larger = new Uint8Array(2 * (this.used + count))
      larger.set(this.buffer.subarray(this.buffer.length - this.used), larger.length - this.used)
      this.buffer = larger
    }
    this.used += count
    this.total += count
    return this.buffer.length - this.used
  }
}

/** Implicit tags and definite lengths. Blocks are left out, so each may be a stand-in whose length `lengthOf` knows. */
export function encodeAround<A>(schema: Ber<A>, value: A, lengthOf: (block: Uint8Array) => number): Stretch[] {
  const encoder = new Encoder(lengthOf)
  encoder.element(shapeOf(schema), value)
  return encoder.stretches()
}

/** Members that the value lacks are left out, so this also encodes a part of a section. */
export function encodeBer<A>(schema: Ber<A>, value: Partial<A>): Uint8Array {
  const stretches = encodeAround<unknown>(schema, value, (block) => block.length)
  return concatBytes(stretches.flatMap(({ bytes, block }) => (block ? [bytes, block] : [bytes])))
}
