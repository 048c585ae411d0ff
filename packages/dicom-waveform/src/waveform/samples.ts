import {
  digitalRun,
  groupBy,
  itemAt,
  packedShape,
  type ReadSamples,
  type RecordShape,
  recordReader,
  type Source,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { swapInPlace, VRS } from "../data-set/vr.js"
import type { Group } from "./group.js"
import { EXPANDED_PADDING, expansionOf, type Interpretation, STORED_AS } from "./interpretation.js"

/** One sample of each channel follows another (PS3.3 C.10.9.1.7). */
export const frameShape = (interpretation: Interpretation, channels: number): RecordShape =>
  packedShape(Array.from({ length: channels }, () => ({ sampleType: STORED_AS[interpretation], samplesPerRecord: 1 })))

/** Big endian swaps the words of the value, which begins at `start`, and not its samples. This swaps them back. */
const unswapped = (source: Source, start: number, width: number): Source => ({
  ...source,
  read: (offset, length) => {
    const lead = (offset - start) % width
    return Effect.map(source.read(offset - lead, Math.ceil((lead + length) / width) * width), (bytes) =>
      swapInPlace(new Uint8Array(bytes), width).subarray(lead, lead + length),
    )
  },
})

function groupSamples(source: Source, { data, channels, interpretation, padding }: Group): ReadSamples {
  const { offset: dataOffset, littleEndian } = data.deferred
  const plain = littleEndian ? source : unswapped(source, dataOffset, VRS[data.vr].bytes)
  const stored = recordReader(plain, { ...frameShape(interpretation, channels.length), dataOffset })
  const table = expansionOf(interpretation)
  if (!table) return stored
  if (padding !== undefined) table[padding] = EXPANDED_PADDING
  return (runs) =>
    Effect.map(stored(runs.map(({ signal, first, into }) => digitalRun(signal, first, into))), () => {
      for (const { into, gain, offset } of runs) {
        for (let i = 0; i < into.length; i++) into[i] = (table[into[i] ?? 0] ?? 0) * gain + offset
      }
    })
}

/** Where a signal is stored. */
export interface ChannelPlace {
  readonly group: Group
  readonly channel: number
}

export function sampleReader(
  source: Source,
  groups: ReadonlyArray<Group>,
  places: ReadonlyArray<ChannelPlace>,
): ReadSamples {
  const readers = new Map(groups.map((group) => [group, groupSamples(source, group)]))
  return (runs) =>
    Effect.forEach(
      groupBy(runs, (run) => itemAt(places, run.signal).group),
      ([group, own]) =>
        readers.get(group)?.(
          own.map(({ signal, first, into, gain, offset }) => ({
            signal: itemAt(places, signal).channel,
            first,
            into,
            gain,
            offset,
          })),
        ) ?? Effect.void,
      { discard: true },
    )
}
