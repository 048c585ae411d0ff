import type { ReadableFormat } from "@biowave/core"
import { type FormatEntry, once, type Signature } from "@biowave/core/codec"
import * as Effect from "effect/Effect"

export interface ListedFormat extends FormatEntry {
  readonly format: () => Promise<ReadableFormat<object>>
}

export const listed = (signature: Signature, format: ListedFormat["format"]): ListedFormat => ({
  signature,
  format,
  load: once(Effect.promise(async () => (await format())["~biowave"])),
})
