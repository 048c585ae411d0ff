import * as Effect from "effect/Effect"
import { compact } from "../collections.js"
import { type BiowaveError, catchThrown, type Task } from "../errors.js"
import type { Diagnostic } from "../model/diagnostic.js"
import { promiseFace } from "../recording/faces.js"
import type { Recording } from "../recording/recording.js"
import { coreRules, diagnosticLog, type Place, type Report, type Rule } from "../rules.js"
import { checkSamples } from "./check-samples.js"
import { prepare, type ReadOptions, type ReadRequest, startReading } from "./open.js"

/**
 * A rule of your own.
 *
 * @example
 * const hasStart: CustomRule = {
 *   id: "lab/start",
 *   severity: "error",
 *   summary: "Recordings state when they began.",
 *   check: ({ header }, report) => {
 *     if (!header.start) report("Found no start", { path: "start" })
 *   },
 * }
 */
export interface CustomRule extends Rule {
  readonly check: (recording: Recording, report: (message: string, place?: Place) => void) => void | Promise<void>
}

/** What `validate` takes in every format. */
export interface CheckOptions extends ReadOptions {
  /** Checked after the format's own rules. */
  readonly rules?: ReadonlyArray<CustomRule> | undefined
}

/** What `validate` gives. */
export interface ValidationResult {
  /** The format's name. Absent when the content is in none that is known. */
  readonly format?: string | undefined
  /** No diagnostic is an error. */
  readonly valid: boolean
  /** Errors first, then warnings, then the rest. */
  readonly diagnostics: ReadonlyArray<Diagnostic>
}

/** What is wrong with the content becomes a diagnostic. Failing to get at the content stays an error. */
function reportRefusal(error: BiowaveError, report: Report): Task<void> {
  if (error._tag === "DecodeError") {
    const { rule, message, path, offset, fix } = error
    report({ id: rule, severity: "error", summary: message }, message, { path, offset, fix })
  } else if (error._tag === "UnknownFormatError") report(coreRules.unknownFormat, error.message)
  else if (error._tag === "LimitError") report(coreRules.limit, error.message)
  else return Effect.fail(error)
  return Effect.void
}

const RANK = { error: 0, warning: 1, info: 2 }

export const validateTask = (request: ReadRequest & { readonly options: CheckOptions }): Task<ValidationResult> =>
  Effect.gen(function* () {
    const log = diagnosticLog()
    // Apart from the rest, so that a refusal is never folded into a milder case of its rule.
    const refusals = diagnosticLog()
    let format: string | undefined
    const tolerating = <R>(task: Task<unknown, R>): Task<unknown, R> =>
      Effect.catch(catchThrown(task), (error) => reportRefusal(error, refusals.report))
    yield* Effect.gen(function* () {
      const prepared = yield* prepare(request, log)
      format = prepared.codec.signature.name
      const reader = yield* startReading(prepared)
      yield* tolerating(Effect.all([reader.annotations, reader.measurements]))
      yield* tolerating(reader.check ?? Effect.void)
      yield* tolerating(checkSamples(reader, log.report, prepared.context.run))
      const recording = promiseFace({ reader, diagnostics: log.list, close: Effect.void })
      for (const rule of request.options.rules ?? []) {
        const report = (message: string, place?: Place): void => log.report(rule, message, place)
        yield* tolerating(Effect.promise(async () => rule.check(recording, report)))
      }
    }).pipe(tolerating, Effect.scoped)
    const diagnostics = [...refusals.list(), ...log.list()].sort((a, b) => RANK[a.severity] - RANK[b.severity])
    return compact({ format, valid: diagnostics.every(({ severity }) => severity !== "error"), diagnostics })
  })
