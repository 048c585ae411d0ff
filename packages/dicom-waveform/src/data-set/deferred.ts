import { ArgumentError, type Attribute } from "@biowave/core/codec"
import { nameOf } from "./dictionary.js"

/** Where a value lies in its file, in bytes. */
export interface Extent {
  readonly offset: number
  readonly length: number
}

/** An attribute whose value was left in the file. Its `values` are empty. */
export type DeferredAttribute = Attribute & {
  readonly deferred: Extent & { readonly encapsulated: boolean; readonly littleEndian: boolean }
}

export const isDeferred = (attribute: Attribute): attribute is DeferredAttribute => "deferred" in attribute

/** Keeps a value that was never read from passing for an empty one. */
export function requireLoaded(attribute: Attribute): void {
  if (!isDeferred(attribute)) return
  throw new ArgumentError({
    message: `The value of ${nameOf(attribute.tag)} is still in the file: get it with readAttribute, or all with readAll`,
  })
}
