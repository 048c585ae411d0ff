import type { Measurement } from "@biowave/core"
import {
  CHUNK_BYTES,
  firstIndexWhere,
  groupBy,
  ignore,
  itemAt,
  type ReadSamples,
  type Report,
  readExactly,
  refusal,
  type SampleRun,
  type Source,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { Entry } from "./capture.js"
import { FrameSplitter } from "./frames.js"
import { numericsOf, valuesOf } from "./numerics.js"
import { MAIN_TYPE, parseRecord, type RawRecord, reportAt } from "./record.js"
import { rules } from "./rules.js"
import type { Part, Track } from "./tracks.js"
import { type Waveform, waveformsOf } from "./waveforms.js"

/** Reads frames again, in the order of the file, with neighbours in one read. */
const revisit = Effect.fnUntraced(function* (
  source: Source,
  wanted: Iterable<Entry>,
  visit: (entry: Entry, record: RawRecord) => void,
) {
  const entries = [...wanted].sort((a, b) => a.offset - b.offset)
  const splitter = new FrameSplitter()
  for (const batch of groupBy(entries, (entry) => Math.floor(entry.offset / CHUNK_BYTES)).values()) {
    const base = itemAt(batch, 0).offset
    const bytes = yield* readExactly(source, base, itemAt(batch, batch.length - 1).end - base)
    for (const entry of batch) {
      splitter.push(bytes.subarray(entry.offset - base, entry.end - base))
      const [piece] = splitter.finish()
      if (!piece || "fault" in piece) {
        return yield* refusal(rules.damagedFrame, "Found a frame that has changed since the file was opened", {
          offset: entry.offset,
        })
      }
      visit(entry, parseRecord(piece.record, ignore))
    }
  }
  return undefined
})

function partsOf({ parts }: Track, { first, into }: SampleRun): Part[] {
  const after = (sample: number): number => firstIndexWhere(parts.length, (at) => itemAt(parts, at).first > sample)
  return into.length === 0 ? [] : parts.slice(after(first) - 1, after(first + into.length - 1))
}

function copy({ view, count }: Waveform, from: number, { first, into, gain, offset }: SampleRun): void {
  const end = Math.min(first + into.length, from + count)
  for (let sample = Math.max(first, from); sample < end; sample++) {
    into[sample - first] = view.getInt16(2 * (sample - from), true) * gain + offset
  }
}

export const sampleReader =
  (source: Source, tracks: ReadonlyArray<Track>): ReadSamples =>
  (runs) => {
    const jobs = runs.flatMap((run) => partsOf(itemAt(tracks, run.signal), run).map((part) => ({ run, part })))
    const byEntry = groupBy(jobs, ({ part }) => part.entry)
    return revisit(source, byEntry.keys(), (entry, record) => {
      const waveforms = waveformsOf(record, ignore)
      for (const { run, part } of byEntry.get(entry) ?? []) copy(itemAt(waveforms, part.slot), part.first, run)
    })
  }

export const readMeasurements = (
  source: Source,
  entries: ReadonlyArray<Entry>,
  start: number,
  report: Report,
): Task<Measurement[]> =>
  Effect.gen(function* () {
    const measurements: (Measurement & { readonly onset: number })[] = []
    const numeric = entries.filter(({ mainType }) => mainType === MAIN_TYPE.numeric)
    yield* revisit(source, numeric, ({ offset, shift }, record) => {
      for (const each of numericsOf(record, ignore)) {
        const onset = each.time + shift - start
        for (const { name, value, unit, status } of valuesOf(each, reportAt(report, offset))) {
          measurements.push({ name, value, unit, onset, status })
        }
      }
    })
    return measurements.sort((a, b) => a.onset - b.onset)
  })
