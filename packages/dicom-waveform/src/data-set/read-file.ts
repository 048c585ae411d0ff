import {
  type AttributeList,
  findAttribute,
  hasMagic,
  hexPreview,
  type RunOptions,
  refusal,
  type SequenceItem,
  type Source,
  type Task,
  viewOf,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { rules } from "../rules.js"
import type { DeferredAttribute } from "./deferred.js"
import { inflatedSource } from "./deflate.js"
import { entryByTag } from "./dictionary.js"
import { vrAt } from "./element-header.js"
import { PREAMBLE_BYTES } from "./file-meta.js"
import { type Level, topLevel } from "./level.js"
import { type ParseOptions, Parser } from "./parse.js"
import { type Encoding, EXPLICIT, encodingOf, IMPLICIT, isDeflated, syntaxOf } from "./transfer-syntax.js"
import { tagText } from "./vr.js"
import { Window } from "./window.js"

export interface FileOptions extends ParseOptions {
  readonly run: RunOptions
}

/** A file's data set, with what is needed to come back for its deferred values. */
export interface ParsedFile {
  readonly transferSyntax: string
  readonly meta: AttributeList
  readonly attributes: AttributeList
  /** What offsets refer to: the file, or its inflated form. */
  readonly source: Source
  /** Where the data set begins. */
  readonly start: number
  readonly level: Level
}

/** The encoding that the first element shows. Groups are small numbers, which tells the byte order. */
function sniffEncoding(head: Uint8Array): Encoding | undefined {
  if (head.length < 8) return undefined
  const view = viewOf(head)
  return vrAt(view, 4) ? { explicit: true, little: view.getUint16(0, true) <= view.getUint16(0) } : IMPLICIT
}

/** With no magic number, only a first element that could be one keeps any file from passing for DICOM. */
function requireElement(head: Uint8Array, size: number): void {
  const encoding = sniffEncoding(head)
  if (encoding?.explicit) return
  if (encoding) {
    const view = viewOf(head)
    const tag = tagText(view.getUint16(0, true) * 0x10000 + view.getUint16(2, true))
    const length = view.getUint32(4, true)
    const known = entryByTag(tag) !== undefined || /^...([13579BDF]00[^0].|.0000)$/.test(tag)
    if (known && (tag !== "00000000" || length === 4) && (length <= size || length === 0xffffffff)) return
  }
  const message = `Found ${hexPreview(head.subarray(0, 8)) || "nothing"}, expected a DICOM element, or "DICM" at byte 128`
  throw refusal(rules.structure, message, { offset: 0, fix: "Check that this is a DICOM file." })
}

const readMeta = Effect.fnUntraced(function* (source: Source, options: FileOptions) {
  const head = yield* source.read(0, PREAMBLE_BYTES + 16)
  const start = hasMagic(head, "DICM", PREAMBLE_BYTES) ? PREAMBLE_BYTES + 4 : hasMagic(head, "DICM") ? 4 : 0
  if (start === 0) requireElement(head, source.size)
  if (start < PREAMBLE_BYTES)
    options.report(rules.bareDataSet, 'Found no preamble, expected 128 bytes and "DICM"', { offset: 0 })
  const window = new Window(source, start)
  const implicit = head[start] === 2 && sniffEncoding(head.subarray(start)) === IMPLICIT
  if (implicit)
    options.report(rules.fileMeta, "Found implicit VR, expected explicit VR in group 0002", { offset: start })
  const parser = new Parser(window, { ...options, defer: undefined })
  const meta = yield* window.run(
    parser.elements(topLevel(implicit ? IMPLICIT : EXPLICIT), source.size, false, 2),
    options.run,
  )
  return { meta, start: window.position }
})

export const readFile: (file: Source, options: FileOptions) => Task<ParsedFile> = Effect.fnUntraced(
  function* (file, options) {
    const { meta, start } = yield* readMeta(file, options)
    const stated = findAttribute(meta, "00020010", "UI")?.values[0]?.trim()
    const source = stated !== undefined && isDeflated(stated) ? yield* inflatedSource(file, start, options) : file
    const found = sniffEncoding(yield* source.read(start, 8)) ?? EXPLICIT
    const declared = stated === undefined ? found : encodingOf(stated)
    // A high first group misleads the guess of the byte order, so that counts only when the file states none.
    const agrees = declared.explicit === found.explicit || start + 8 > source.size
    const transferSyntax = agrees && stated !== undefined ? stated : syntaxOf(found)
    if (!agrees) {
      const message = `Found ${found.explicit ? "explicit" : "implicit"} VR, expected the transfer syntax ${stated}`
      options.report(rules.transferSyntax, message, { path: "TransferSyntaxUID", offset: start })
    }
    const window = new Window(source, start)
    const level = topLevel(agrees ? declared : found)
    const attributes = yield* window.run(new Parser(window, options).elements(level, source.size, false), options.run)
    return { transferSyntax, meta, attributes, source, start, level }
  },
)

/** Visits the items of a top-level sequence that was left in the file, and keeps none of them. */
export function scanItems(
  file: ParsedFile,
  { tag, deferred }: DeferredAttribute,
  options: FileOptions,
  visit: (item: SequenceItem, index: number) => void,
): Task<void> {
  return Effect.suspend(() => {
    const window = new Window(file.source, deferred.offset)
    const parser = new Parser(window, { ...options, defer: undefined })
    const visitAndForget = (item: SequenceItem, index: number): void => {
      visit(item, index)
      parser.buffered = 0
    }
    return window.run(
      parser.items(tag, file.level, deferred.offset + deferred.length, false, visitAndForget),
      options.run,
    )
  })
}
