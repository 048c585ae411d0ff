import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as Scope from "effect/Scope"
import { catchThrown, type Task } from "../errors.js"
import type { Input } from "../io/input.js"
import type { Limits } from "../limits.js"
import { RecordingHeader } from "../model/header.js"
import type { Opened } from "../recording/faces.js"
import { once } from "../recording/reader.js"
import { coreRules, type DiagnosticLog, diagnosticLog, refusal } from "../rules.js"
import type { RunOptions } from "../run.js"
import { type Candidates, detectFormat } from "./detect.js"
import { decodeOptions, type GivenOptions, limitsOf } from "./options.js"
import type { StructureNode } from "./structure.js"

/** What opening takes in every format. */
export interface ReadOptions extends RunOptions {
  readonly limits?: Partial<Limits> | undefined
}

/** One call's input and options, however the caller spelled them. */
export interface ReadRequest {
  readonly input: Input
  readonly candidates: Candidates
  readonly options: ReadOptions
  readonly formatOptions: GivenOptions
}

export const prepare = Effect.fnUntraced(function* (request: ReadRequest, log: DiagnosticLog) {
  const { signal, onProgress } = request.options
  const limits = limitsOf(request.options.limits)
  const { source, entry } = yield* detectFormat(request.input, request.candidates, limits)
  const codec = yield* entry.load
  const options = decodeOptions(codec.readOptions, request.formatOptions, codec.signature.name)
  return { source, codec, context: { report: log.report, limits, options, run: { signal, onProgress } } }
})

/** A last guard against impossible rates, gains and segments. Attributes are left out: they can be many. */
function checkHeader(header: RecordingHeader): void {
  const signals = header.signals.map((signal) => ({ ...signal, attributes: [] }))
  const result = Schema.decodeUnknownResult(RecordingHeader)({ ...header, signals, attributes: [] })
  if (Result.isFailure(result)) throw refusal(coreRules.model, result.failure.message.replace(/\s*\n\s*/g, " "))
}

export const startReading = Effect.fnUntraced(function* (prepared: Effect.Success<ReturnType<typeof prepare>>) {
  const { header, samples, annotations, measurements, check } = yield* prepared.codec.read(
    prepared.source,
    prepared.context,
  )
  checkHeader(header)
  return { header, samples, annotations: once(annotations), measurements: once(measurements), check }
})

/** Opens within the caller's scope. */
export const openScoped = (request: ReadRequest): Task<Opened, Scope.Scope> =>
  Effect.gen(function* () {
    const log = diagnosticLog()
    const reader = yield* startReading(yield* prepare(request, log))
    return { reader, diagnostics: log.list, close: Effect.void }
  }).pipe(catchThrown)

/** Opens in a scope of its own, which `close` ends. */
export const openOwned = (request: ReadRequest): Task<Opened> =>
  Effect.flatMap(Scope.make(), (scope) => {
    const close = Scope.close(scope, Exit.void)
    return openScoped(request).pipe(
      Scope.provide(scope),
      Effect.onError(() => close),
      Effect.map((opened) => ({ ...opened, close })),
    )
  })

/** What `dump` gives. */
export interface DumpResult {
  readonly format: string
  readonly structure: ReadonlyArray<StructureNode>
}

export const dumpTask = (request: ReadRequest): Task<DumpResult> =>
  Effect.gen(function* () {
    const { source, codec, context } = yield* prepare(request, diagnosticLog())
    return { format: codec.signature.name, structure: yield* codec.dump(source, context) }
  }).pipe(Effect.scoped, catchThrown)
