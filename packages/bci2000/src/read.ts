import {
  packedShape,
  type ReadContext,
  type Reader,
  type ReadSamples,
  recordReader,
  type Source,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { readEvents, watchesFor } from "./events.js"
import { readHeader } from "./header.js"
import type { Bci2000ReadOptions } from "./options.js"
import { rules } from "./rules.js"
import { stateReader } from "./states.js"
import { sampleRateOf, toModel } from "./to-model.js"

export const read = (source: Source, { report, limits, options }: ReadContext<Bci2000ReadOptions>): Task<Reader> =>
  Effect.gen(function* () {
    const text = yield* readHeader(source, limits, report)
    const { headerLength: dataOffset, channels, stateBytes, dataFormat, states } = text.header
    const shape = packedShape(Array.from({ length: channels }, () => ({ sampleType: dataFormat, samplesPerRecord: 1 })))
    const frameBytes = shape.recordBytes + stateBytes
    const frames = Math.floor((source.size - dataOffset) / frameBytes)
    const end = dataOffset + frames * frameBytes
    if (end < source.size) {
      report(rules.dataSize, `Found ${source.size - end} bytes in the last frame, expected ${frameBytes}`, {
        offset: end,
      })
    }
    const vectors = { source, dataOffset, frameBytes, stateBytes }
    const readChannels = recordReader(source, { ...shape, recordBytes: frameBytes, dataOffset })
    const readStates = stateReader(vectors, states)
    const samples: ReadSamples = (runs) =>
      Effect.andThen(
        readChannels(runs.filter((run) => run.signal < channels)),
        readStates(runs.flatMap((run) => (run.signal < channels ? [] : { ...run, signal: run.signal - channels }))),
      )
    return {
      header: toModel(text, options.states === false ? [] : states, frames, report),
      samples,
      annotations: readEvents(vectors, watchesFor(options.events, states), {
        frames,
        sampleRate: sampleRateOf(text.header),
      }),
      measurements: Effect.succeed([]),
    }
  })
