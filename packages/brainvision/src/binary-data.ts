import {
  counted,
  itemAt,
  packedShape,
  type ReadSamples,
  type Report,
  recordReader,
  SAMPLE_TYPES,
  type Source,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { SAMPLE_TYPE_OF } from "./header.js"
import type { BinaryInfos, BrainVisionHeader } from "./native.js"
import { rules } from "./rules.js"

/** The samples of a data file. Channels differ in length only when a vectorized file was cut short. */
export interface Data {
  readonly counts: ReadonlyArray<number>
  readonly samples: ReadSamples
}

export function openBinary(source: Source, header: BrainVisionHeader, infos: BinaryInfos, report: Report): Data {
  const { channels, dataPoints } = header
  const { dataOffset } = infos
  const one = { sampleType: SAMPLE_TYPE_OF[infos.format], samplesPerRecord: 1 }
  const { bytes } = SAMPLE_TYPES[one.sampleType]
  const size = Math.max(0, source.size - dataOffset - infos.trailerSize)
  const pointBytes = (channels.length + Number(header.signed)) * bytes
  const points = Math.floor(size / pointBytes)
  if (size !== (dataPoints ?? points) * pointBytes) {
    const expected = dataPoints === undefined ? "whole data points" : counted(dataPoints, "data point")
    report(rules.dataSize, `Found ${size} bytes of data in ${source.name}, expected ${expected} of ${pointBytes} bytes`)
  }
  const shapeOf = (count: number) => packedShape(Array(count).fill(one), !infos.bigEndian)
  if (header.orientation === "MULTIPLEXED") {
    const layout = { ...shapeOf(channels.length), recordBytes: pointBytes, dataOffset }
    return { counts: channels.map(() => points), samples: recordReader(source, layout) }
  }
  const length = dataPoints ?? points
  const readers = channels.map((_, at) =>
    recordReader(source, { ...shapeOf(1), dataOffset: dataOffset + at * length * bytes }),
  )
  return {
    counts: channels.map((_, at) => Math.max(0, Math.min(length, Math.floor(size / bytes) - at * length))),
    samples: (runs) =>
      Effect.forEach(runs, (run) => itemAt(readers, run.signal)([{ ...run, signal: 0 }]), { discard: true }),
  }
}
