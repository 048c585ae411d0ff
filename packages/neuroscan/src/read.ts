import { hasExtension, type Reader, refusal, type Source, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { fitsAverage, openAverage } from "./average.js"
import type { Context, Kind } from "./content.js"
import { openContinuous } from "./continuous.js"
import { openEpochs, widthOfSweeps } from "./epochs.js"
import { checkHeader, placeOf, readHeader } from "./header.js"
import type { NeuroscanHeader } from "./native.js"
import { rules } from "./rules.js"
import { toModel } from "./to-model.js"

const SAVE_CONTINUOUS = 3

/** Fields that do not apply keep old values, so a size that fits exactly counts for more than the type field. */
export function kindOf(header: NeuroscanHeader, { name, size }: Source): Kind {
  const [saved, named] = [header.saveMode === SAVE_CONTINUOUS, hasExtension(name, [".cnt"])]
  if (saved && named) return "continuous"
  if (header.points > 0 && fitsAverage(header, size)) return "average"
  if (header.points > 0 && widthOfSweeps(header, size)) return "epochs"
  if (saved || named || header.fileType > 1) return "continuous"
  return header.fileType === 0 ? "average" : "epochs"
}

export const read = (source: Source, context: Context): Task<Reader> =>
  Effect.gen(function* () {
    const native = yield* readHeader(source)
    checkHeader(native, context.report)
    const kind = kindOf(native, source)
    if (kind !== "continuous" && native.points === 0) {
      return yield* refusal(rules.header, "Found sweeps of 0 points, expected 1 or more", placeOf("points"))
    }
    const content =
      kind === "average"
        ? openAverage(source, native, context)
        : yield* (kind === "epochs" ? openEpochs : openContinuous)(source, native, context)
    const { samples, annotations } = content
    return { header: toModel(native, kind, content, context), samples, annotations, measurements: Effect.succeed([]) }
  })
