import { coreRules, hasExtension, type Reader, type Source, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { openAscii } from "./ascii-data.js"
import { openBinary } from "./binary-data.js"
import { type Context, findCompanion, findDataFile, findHeader, missingCompanion, readSections } from "./companions.js"
import { parseHeader } from "./header.js"
import { parseMarkers } from "./markers.js"
import { toModel } from "./to-model.js"

const readMarkers = Effect.fnUntraced(function* (header: Source, name: string, context: Context) {
  const file = yield* findCompanion(header, "MarkerFile", name, context.report)
  if (!file) {
    if (name !== "") context.report(coreRules.companion, missingCompanion("MarkerFile", name))
    return []
  }
  const report: Context["report"] = (rule, message, place) =>
    context.report(rule, `${message} (${file.name})`, { path: "annotations", ...place })
  return parseMarkers(yield* readSections(file, { ...context, report }), report)
})

export const read = (opened: Source, context: Context): Task<Reader, Scope.Scope> =>
  Effect.gen(function* () {
    const { report } = context
    const source = yield* findHeader(opened, context)
    const parsed = parseHeader(yield* readSections(source, context), report)
    const native = { ...parsed, signed: parsed.signed || hasExtension(source.name, [".ahdr"]) }
    const file = yield* findDataFile(source, native.dataFile, report)
    const { counts, samples } =
      native.data.format === "ASCII"
        ? yield* openAscii(file, native, native.data, context)
        : openBinary(file, native, native.data, report)
    const markers = yield* readMarkers(source, native.markerFile, context)
    const { header, annotations } = toModel(native, markers, counts, report)
    return { header, samples, annotations: Effect.succeed(annotations), measurements: Effect.succeed([]) }
  })
