import type { Vr } from "@biowave/core/codec"
import type { Encoding } from "./transfer-syntax.js"
import { ITEM, isVr, tagText, VRS } from "./vr.js"
import type { Window } from "./window.js"

/** What precedes a value: PS3.5 7.1. */
export interface ElementHeader {
  readonly tag: string
  readonly number: number
  /** Absent in implicit VR. */
  readonly vr: Vr | undefined
  readonly length: number
  /** The header's own bytes. */
  readonly size: number
}

const VR_BY_CODE = new Map(
  Object.keys(VRS)
    .filter(isVr)
    .map((vr) => [vr.charCodeAt(0) * 256 + vr.charCodeAt(1), vr]),
)

export const vrAt = (view: DataView, at: number): Vr | undefined => VR_BY_CODE.get(view.getUint16(at))

const isCapital = (byte: number): boolean => byte >= 0x41 && byte <= 0x5a

// Files repeat few tags many times, and spelling one costs more than the rest of its header.
const tagTexts = new Map<number, string>()

function cachedTagText(number: number): string {
  const known = tagTexts.get(number | 0)
  if (known) return known
  const text = tagText(number)
  if (tagTexts.size < 4096) tagTexts.set(number | 0, text)
  return text
}

/** The header at the window's position, or undefined when it takes more than the `available` bytes. */
export function readElementHeader(
  window: Window,
  { explicit, little }: Encoding,
  available: number,
): ElementHeader | undefined {
  if (available < 8) return undefined
  const { view, at } = window
  const number = window.tag(little)
  const tag = cachedTagText(number)
  // PS3.5 6.2: a value representation of a later edition has the long form.
  const stated = explicit && number < ITEM && isCapital(view.getUint8(at + 4)) && isCapital(view.getUint8(at + 5))
  const vr = stated ? (vrAt(view, at + 4) ?? "UN") : undefined
  if (vr === undefined) return { tag, number, vr, length: view.getUint32(at + 4, little), size: 8 }
  if (!VRS[vr].long) return { tag, number, vr, length: view.getUint16(at + 6, little), size: 8 }
  return available < 12 ? undefined : { tag, number, vr, length: view.getUint32(at + 8, little), size: 12 }
}

/** With no `vr` it is the header of an item, a delimiter, or an element in implicit VR. */
export function headerBytes(tag: number, vr: Vr | undefined, length: number, little: boolean): Uint8Array {
  const long = vr === undefined || VRS[vr].long
  const bytes = new Uint8Array(vr !== undefined && long ? 12 : 8)
  const put = (at: number, value: number): void => {
    bytes[little ? at : at + 1] = value
    bytes[little ? at + 1 : at] = value >>> 8
  }
  put(0, tag >>> 16)
  put(2, tag)
  if (vr !== undefined) bytes.set([vr.charCodeAt(0), vr.charCodeAt(1)], 4)
  if (long) put(bytes.length - (little ? 2 : 4), length >>> 16)
  put(bytes.length - (long && little ? 4 : 2), length)
  return bytes
}
