import type { Diagnostic, Input, ReadOptions } from "@biowave/core"
import {
  ArgumentError,
  type Attribute,
  type AttributeList,
  catchThrown,
  concatBytes,
  diagnosticLog,
  enforceLimit,
  ignore,
  itemAt,
  limitsOf,
  once,
  openInput,
  readExactly,
  runAsync,
  type Source,
  sumOf,
  type Task,
  type Vr,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Scope from "effect/Scope"
import type { DecodedDataSet } from "./data-set.js"
import { type Extent, isDeferred } from "./deferred.js"
import { frameCountOf, locateFrames } from "./frames.js"
import { PIXEL_DATA } from "./implicit-vr.js"
import { type FileOptions, readFile } from "./read-file.js"
import { attributeFromBytes, isSpelled } from "./values.js"

/** A data set whose large values are still in its file. Their `values` are empty, and `getValue` refuses them. */
export interface OpenDataSet extends AsyncDisposable {
  readonly transferSyntax: string
  readonly meta: AttributeList
  readonly attributes: AttributeList
  readonly diagnostics: ReadonlyArray<Diagnostic>
  /** The frames of encapsulated pixel data, or 0 when there is none. */
  readonly frameCount: number
  /** An attribute of this data set, at any depth, with its value and all the values within it. */
  readAttribute(attribute: Attribute): Promise<Attribute>
  /** One frame of encapsulated pixel data, counted from 0: its fragments joined, still compressed. */
  readFrame(index: number): Promise<Uint8Array>
  /** The data set with all its values, as `encodeDataSet` takes it. */
  readAll(): Promise<DecodedDataSet>
  close(): Promise<void>
}

const LARGE_BYTES = 2 ** 12

export const deferLarge = (tag: string, vr: Vr, length: number): boolean =>
  vr !== "SQ" && (tag === PIXEL_DATA || length > LARGE_BYTES)

function load(source: Source, attribute: Attribute, options: FileOptions): Task<Attribute> {
  return Effect.gen(function* () {
    const { tag, vr } = attribute
    if (attribute.vr === "SQ") {
      const values = []
      for (const item of attribute.values) {
        values.push({
          ...item,
          attributes: yield* Effect.forEach(item.attributes, (inner) => load(source, inner, options)),
        })
      }
      return { ...attribute, values }
    }
    if (!isDeferred(attribute) || vr === "SQ" || isSpelled(vr)) return attribute
    const bytes = yield* readJoined(source, [attribute.deferred], options)
    return attributeFromBytes(tag, vr, bytes, attribute.deferred.littleEndian)
  })
}

const readJoined = Effect.fnUntraced(function* (
  source: Source,
  extents: ReadonlyArray<Extent>,
  { limits }: FileOptions,
) {
  enforceLimit(
    limits,
    "maxBufferedBytes",
    sumOf(extents, ({ length }) => length),
    "Reading the value",
  )
  return concatBytes(yield* Effect.forEach(extents, ({ offset, length }) => readExactly(source, offset, length)))
})

const openIn = Effect.fnUntraced(function* (input: Input, given: ReadOptions, close: () => Promise<void>) {
  const log = diagnosticLog()
  const options = { report: ignore, limits: limitsOf(given.limits), run: given }
  const file = itemAt(yield* openInput(input, options.limits), 0)
  const { source, meta, attributes, transferSyntax } = yield* readFile(file, {
    ...options,
    report: log.report,
    defer: deferLarge,
  })
  const pixels = attributes.filter(isDeferred).find(({ tag, deferred }) => tag === PIXEL_DATA && deferred.encapsulated)
  const frames = once(pixels ? locateFrames(source, pixels.deferred, attributes) : Effect.succeed([]))
  const frameCount = pixels ? frameCountOf(attributes) : 0
  const run = <A>(task: Task<A>): Promise<A> => runAsync(catchThrown(task))
  const noFrame = (index: number): ArgumentError =>
    new ArgumentError({ message: `Found the frame index ${index}, but the file has ${frameCount} encapsulated frames` })
  const facts = { transferSyntax, meta, attributes, diagnostics: log.list() }
  const opened: OpenDataSet = {
    ...facts,
    frameCount,
    readAttribute: (attribute) => run(load(source, attribute, options)),
    readFrame: (index) =>
      run(
        Effect.flatMap(frames, (all) =>
          all[index] ? readJoined(source, all[index], options) : Effect.fail(noFrame(index)),
        ),
      ),
    readAll: () => run(Effect.map(readFile(file, options), (whole) => ({ ...facts, attributes: whole.attributes }))),
    close,
    [Symbol.asyncDispose]: close,
  }
  return opened
})

/**
 * Opens any DICOM file, and leaves pixel data and binary values of more than 4 KiB in it.
 *
 * @example
 * const file = await openDataSet("cine.dcm")
 * const jpeg = await file.readFrame(0)
 * await file.close()
 */
export const openDataSet = (input: Input, options: ReadOptions = {}): Promise<OpenDataSet> =>
  runAsync(
    Effect.flatMap(Scope.make(), (scope) => {
      const close = Scope.close(scope, Exit.void)
      return openIn(input, options, () => runAsync(close)).pipe(
        catchThrown,
        Scope.provide(scope),
        Effect.onError(() => close),
      )
    }),
    options,
  )
