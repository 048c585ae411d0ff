import {
  digitalRun,
  encodeUtf8,
  packedShape,
  plainDecimal,
  type ReadSamples,
  type Sink,
  type Task,
  writeRecords,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { SAMPLE_TYPE_OF } from "./header.js"
import type { BrainVisionHeader } from "./native.js"

const VALUES_PER_PIECE = 2 ** 16

/** Writes the signals point by point, with `between` after every point but the last. */
const writeAscii = Effect.fnUntraced(function* (
  sink: Sink,
  samples: ReadSamples,
  { signals, points, between }: { signals: ReadonlyArray<number>; points: number; between: string },
) {
  const step = Math.ceil(VALUES_PER_PIECE / signals.length)
  for (let first = 0; first < points; first += step) {
    const length = Math.min(step, points - first)
    const runs = signals.map((signal) => digitalRun(signal, first, new Float64Array(length)))
    yield* samples(runs)
    const texts = Array.from({ length }, (_, at) => runs.map(({ into }) => plainDecimal(into[at] ?? 0)).join(" "))
    yield* sink.write(encodeUtf8(texts.join(between) + (first + length < points ? between : "\r\n")))
  }
})

export function writeData(sink: Sink, samples: ReadSamples, header: BrainVisionHeader): Task<void> {
  const { data, dataPoints: points = 0 } = header
  const all = [...header.channels.keys()]
  const multiplexed = header.orientation === "MULTIPLEXED"
  const write = (signals: ReadonlyArray<number>): Task<void> => {
    if (data.format === "ASCII")
      return writeAscii(sink, samples, { signals, points, between: multiplexed ? "\r\n" : " " })
    const point = signals.map(() => ({ sampleType: SAMPLE_TYPE_OF[data.format], samplesPerRecord: 1 }))
    return writeRecords(sink, samples, { shape: packedShape(point, !data.bigEndian), records: points, signals })
  }
  return multiplexed ? write(all) : Effect.forEach(all, (signal) => write([signal]), { discard: true })
}
