import { viewOf } from "@biowave/core/codec"
import type { Extent } from "./deferred.js"
import { ITEM, SEQUENCE_END } from "./vr.js"
import type { Parsing, Window } from "./window.js"

// Encapsulated pixel data (PS3.5 A.4) is a run of items: an offset table, and then the fragments.
// The attribute's value is that run as it stands in the file, without the delimiter that ends it.

/** Moves past the items, and gives whether a delimiter follows them. */
export function* skipFragments(window: Window, end: number, visit?: (fragment: Extent) => void): Parsing<boolean> {
  while (window.position + 8 <= end) {
    if (!window.holds(8)) yield 8
    const marker = window.tag(true)
    const length = window.view.getUint32(window.at + 4, true)
    if (marker !== ITEM || window.position + 8 + length > end) return marker === SEQUENCE_END
    visit?.({ offset: window.position + 8, length })
    window.position += 8 + length
  }
  return false
}

/** Whether a value is a run of items and nothing else. */
export function isFragments(bytes: Uint8Array): boolean {
  const view = viewOf(bytes)
  let at = 0
  while (at + 8 <= bytes.length && view.getUint16(at, true) * 0x10000 + view.getUint16(at + 2, true) === ITEM) {
    at += 8 + view.getUint32(at + 4, true)
  }
  return at > 0 && at === bytes.length
}
