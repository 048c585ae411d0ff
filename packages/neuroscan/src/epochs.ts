import type { Annotation } from "@biowave/core"
import {
  compact,
  groupBy,
  packedShape,
  type ReadSamples,
  type RecordShape,
  recordReader,
  type SampleRun,
  type Source,
  scanRecords,
  type Task,
  tidy,
  tidyTime,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { responseAttributes } from "./attributes.js"
import type { Content, Context } from "./content.js"
import { SWEEP_HEAD } from "./fields.js"
import { dataOffsetOf, placeOf, tablePositionOf } from "./header.js"
import type { NeuroscanHeader } from "./native.js"
import { rules } from "./rules.js"
import { decideWidth, type Width } from "./sample-width.js"

const sweepBytes = ({ points, electrodes }: NeuroscanHeader, width: Width): number =>
  SWEEP_HEAD.size + points * electrodes.length * width

/** The width at which the sweeps end just where the header or the file does. */
export const widthOfSweeps = (header: NeuroscanHeader, fileSize: number): Width | undefined =>
  ([2, 4] as const).find((width) => {
    const end = dataOffsetOf(header) + header.sweeps * sweepBytes(header, width)
    return header.sweeps > 0 && [tablePositionOf(header, fileSize), header.footerPosition, fileSize].includes(end)
  })

/** The time of a sweep's first sample, in seconds from its stimulus, without float32's noise. */
export const sweepStartOf = ({ sweepStart }: NeuroscanHeader): number =>
  Math.abs(sweepStart) < 1e6 ? tidy(sweepStart, 7) : 0

interface Sweeps {
  readonly dataOffset: number
  readonly recordBytes: number
  readonly points: number
}

function splitAtSweeps(run: SampleRun, points: number): { sweep: number; part: SampleRun }[] {
  const parts = []
  for (let done = 0; done < run.into.length; ) {
    const first = (run.first + done) % points
    const into = run.into.subarray(done, done + points - first)
    parts.push({ sweep: Math.floor((run.first + done) / points), part: { ...run, first, into } })
    done += into.length
  }
  return parts
}

/** Each sweep is a small multiplexed file of its own. */
const sweepReader = (source: Source, frame: RecordShape, { dataOffset, recordBytes, points }: Sweeps): ReadSamples =>
  Effect.fnUntraced(function* (runs) {
    const parts = runs.flatMap((run) => splitAtSweeps(run, points))
    for (const [sweep, own] of groupBy(parts, (each) => each.sweep)) {
      const read = recordReader(source, { ...frame, dataOffset: dataOffset + sweep * recordBytes + SWEEP_HEAD.size })
      yield* read(own.map((each) => each.part))
    }
  })

const readSweepHeads = Effect.fnUntraced(function* (
  source: Source,
  header: NeuroscanHeader,
  sweeps: Sweeps,
  records: number,
) {
  const duration = header.points / header.rate
  const annotations: Annotation[] = []
  yield* scanRecords(source, sweeps, { records, offset: 0, length: SWEEP_HEAD.size }, (bytes, offset, sweep) => {
    const { accepted, stimulus, correct, latency, response } = SWEEP_HEAD.read(bytes, { offset })
    if (!accepted) annotations.push({ onset: tidyTime(sweep * duration), duration, text: "Reject" })
    const attributes = responseAttributes({ responseCode: response, latency, accuracy: correct })
    annotations.push(
      compact({ onset: tidyTime(sweep * duration - sweepStartOf(header)), text: `${stimulus}`, attributes }),
    )
  })
  return annotations
})

/** The file does not say when each sweep was recorded, so they are laid end to end. */
export const openEpochs = (source: Source, header: NeuroscanHeader, context: Context): Task<Content> =>
  Effect.gen(function* () {
    const { points, rate } = header
    const dataOffset = Math.min(source.size, dataOffsetOf(header))
    const fitting = widthOfSweeps(header, source.size)
    const structure = fitting && { width: fitting, because: "the sweeps fill the file at that width" }
    const start = Math.min(source.size, dataOffset + SWEEP_HEAD.size)
    const frames = { start, end: Math.min(source.size, dataOffset + sweepBytes(header, 2)) }
    const width = yield* decideWidth(source, header, { structure, frames }, context)
    const sweeps = { dataOffset, recordBytes: sweepBytes(header, width), points }
    const present = Math.floor((source.size - dataOffset) / sweeps.recordBytes)
    if (present < header.sweeps || (header.sweeps === 0 && present > 0)) {
      context.report(rules.dataSize, `Found room for ${present} sweeps, expected ${header.sweeps}`, placeOf("sweeps"))
    }
    const count = Math.min(present, header.sweeps)
    const sampleType = width === 2 ? "int16" : "int32"
    const segments = Array.from({ length: count }, (_, sweep) => ({ onset: (sweep * points) / rate, count: points }))
    return {
      storage: { sampleType, sampleCount: count * points, segments },
      samples: sweepReader(
        source,
        packedShape(header.electrodes.map(() => ({ sampleType, samplesPerRecord: 1 }))),
        sweeps,
      ),
      annotations: readSweepHeads(source, header, sweeps, count),
    }
  })
