import { arrayReader, type ReadContext, type Reader, readWhole, type Source, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { type Model, toModel } from "./model/to-model.js"
import type { ScpEcgReadOptions } from "./options.js"
import { locateSections } from "./record.js"
import { decodeTraces } from "./samples/decode.js"
import { withLimbLeads } from "./samples/limb-leads.js"
import { readStructure } from "./structure.js"

export function decodeRecord(
  bytes: Uint8Array,
  { report, limits, options }: Omit<ReadContext<ScpEcgReadOptions>, "run">,
): Model {
  const structure = readStructure(locateSections(bytes, report), report)
  const decoded = decodeTraces(structure, limits, report)
  return toModel(
    structure,
    options.deriveLimbLeads ? { ...decoded, traces: withLimbLeads(decoded.traces) } : decoded,
    report,
  )
}

/** A record is small, and only decoding tells how many samples it really holds, so it is decoded on opening. */
export const read = (source: Source, context: ReadContext<ScpEcgReadOptions>): Task<Reader> =>
  Effect.map(readWhole(source, context.limits), (bytes) => {
    const { header, samples, annotations, measurements } = decodeRecord(bytes, context)
    return {
      header,
      samples: arrayReader(samples),
      annotations: Effect.sync(annotations),
      measurements: Effect.sync(measurements),
    }
  })
