import {
  concatBytes,
  decodeLoose,
  EncodeError,
  encodeUtf8,
  type Field,
  field,
  type Report,
  untilNul,
  viewOf,
} from "@biowave/core/codec"
import { rules } from "./rules.js"

/** The entries of header 3 that have a place in the model. */
export const TAG = { eventTexts: 1, bci2000: 2, device: 3, ipAddress: 5, technician: 6, institution: 7 }

export const MAX_UINT24 = 2 ** 24 - 1
export const TAG_HEAD = 4

export const uint24: Field<number> = {
  size: 3,
  read: (view, offset) => view.getUint16(offset, true) + view.getUint8(offset + 2) * 2 ** 16,
  write: (view, offset, value) => {
    view.setUint16(offset, value, true)
    view.setUint8(offset + 2, value >> 16)
  },
}

/** One entry of header 3. */
export interface Tag {
  readonly tag: number
  readonly value: Uint8Array
}

/** `base` is the position of `bytes` in the file. */
export function decodeTags(bytes: Uint8Array, base: number, report: Report): Tag[] {
  const view = viewOf(bytes)
  const tags: Tag[] = []
  const seen = new Set<number>()
  for (let at = 0; at + TAG_HEAD <= bytes.length && bytes[at] !== 0; ) {
    const tag = field.uint8.read(view, at, true)
    const length = uint24.read(view, at + 1, true)
    const place = { path: `tags[${tags.length}]`, offset: base + at }
    at += TAG_HEAD
    if (length > bytes.length - at) {
      const message = `Found tag ${tag} with ${length} bytes, expected at most ${bytes.length - at}. It is skipped`
      report(rules.tagLength, message, place)
      break
    }
    if (seen.has(tag)) report(rules.duplicateTag, `Found tag ${tag} again, expected it once`, place)
    seen.add(tag)
    tags.push({ tag, value: bytes.slice(at, at + length) })
    at += length
  }
  return tags
}

export const encodeTags = (tags: ReadonlyArray<Tag>): Uint8Array =>
  concatBytes(
    tags.flatMap(({ tag, value }) => {
      if (value.length > MAX_UINT24) {
        throw new EncodeError({
          message: `Found ${value.length} bytes for GDF's tag ${tag}, which holds ${MAX_UINT24}`,
        })
      }
      const head = Uint8Array.of(tag, 0, 0, 0)
      uint24.write(viewOf(head), 1, value.length, true)
      return [head, value]
    }),
  )

/** The first `count` NUL-ended texts of a tag's value, or as many as there are. */
export function decodeTexts(value: Uint8Array | undefined, count: number): string[] {
  const texts: string[] = []
  for (let at = 0; value && at < value.length && texts.length < count; ) {
    const bytes = untilNul(value.subarray(at))
    texts.push(decodeLoose(bytes))
    at += bytes.length + 1
  }
  return texts
}

export const encodeTexts = (texts: ReadonlyArray<string>): Uint8Array =>
  encodeUtf8(texts.map((text) => `${text.replaceAll("\0", " ")}\0`).join(""))

export const valueOfTag = (tags: ReadonlyArray<Tag>, tag: number): Uint8Array | undefined =>
  tags.find((entry) => entry.tag === tag)?.value
