import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { hexPreview } from "../binary/fields.js"
import { ArgumentError, type Task, UnknownFormatError } from "../errors.js"
import { type Input, openInput } from "../io/input.js"
import type { Source } from "../io/source.js"
import type { Limits } from "../limits.js"
import type { FormatEntry } from "./codec.js"
import { HEAD_BYTES, hasExtension, hasMagic } from "./signature.js"

/** The formats that an input may be in. With `forced`, the first is used even if the content does not look like it. */
export interface Candidates {
  readonly entries: ReadonlyArray<FormatEntry>
  readonly forced: boolean
}

const SCORES = { certain: 6, likely: 4, possible: 2 }

const CONTAINERS = { "\x1f\x8b": "gzip", "PK\x03\x04": "zip", "7z\xbc\xaf": "7z", "Rar!": "RAR" }

function unknownFormat(source: Source, head: Uint8Array, entries: Candidates["entries"]): UnknownFormatError {
  const name = source.name || "The input"
  if (source.size === 0) return new UnknownFormatError({ message: `${name} is empty` })
  const [, container] = Object.entries(CONTAINERS).find(([magic]) => hasMagic(head, magic)) ?? []
  if (container) return new UnknownFormatError({ message: `${name} is a ${container} archive: unpack it first` })
  const found = hasMagic(head, "version https://git-lfs")
    ? "is a Git LFS pointer, not the file itself"
    : `is in no known format: it begins with ${hexPreview(head.subarray(0, 8))}`
  const named = entries.find(({ signature }) => hasExtension(source.name, signature.extensions))?.signature
  const advice = named ? `. To read it as ${named.title} all the same, name the format ${named.name}` : ""
  return new UnknownFormatError({ message: `${name} ${found}${advice}` })
}

/** Finds the main file of an input and its format. The content decides, and the extension only breaks ties. */
export const detectFormat = (
  input: Input,
  { entries, forced }: Candidates,
  limits: Limits,
): Task<{ readonly source: Source; readonly entry: FormatEntry }, Scope.Scope> =>
  Effect.gen(function* () {
    let best: { source: Source; entry: FormatEntry; score: number } | undefined
    let refusal: UnknownFormatError | undefined
    for (const source of yield* openInput(input, limits)) {
      const head = yield* source.read(0, HEAD_BYTES)
      for (const entry of entries) {
        const named = hasExtension(source.name, entry.signature.extensions)
        // Looking for a text format costs as much as decoding a small file.
        if (best && best.score >= SCORES.certain + Number(named)) continue
        const confidence = entry.signature.detect(head, source)
        if (!confidence && !forced) continue
        const score = (confidence ? SCORES[confidence] : 0) + (named ? 1 : 0)
        if (!best || score > best.score) best = { source, entry, score }
      }
      if (!best) refusal ??= unknownFormat(source, head, entries)
    }
    return best ?? (yield* refusal ?? new ArgumentError({ message: "Expected at least one file as input" }))
  })
