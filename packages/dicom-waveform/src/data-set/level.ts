import type { Attribute } from "@biowave/core/codec"
import { type CharacterSet, characterSetOf, DEFAULT_SET } from "./character-set.js"
import type { Encoding } from "./transfer-syntax.js"

/** What the elements of one data set or item share. */
export interface Level {
  readonly encoding: Encoding
  readonly depth: number
  /** Only worked out for a finding. */
  readonly path: () => string
  characterSet: CharacterSet
  signedPixels: boolean
}

export const topLevel = (encoding: Encoding): Level => ({
  encoding,
  depth: 0,
  path: () => "",
  characterSet: DEFAULT_SET,
  signedPixels: false,
})

/** Takes note of the attributes that say how later ones are read. */
export function adopt(attribute: Attribute, level: Level): void {
  if (attribute.tag === "00280103") level.signedPixels = attribute.values[0] === 1
  if (attribute.tag === "00080005" && attribute.vr === "CS")
    level.characterSet = characterSetOf(attribute.values) ?? DEFAULT_SET
}
