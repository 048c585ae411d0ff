import { groupBy, itemAt, type ReadSamples, type Source, scanRecords, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { State } from "./native.js"

/** Where the state vectors lie. */
export interface Vectors {
  readonly source: Source
  readonly dataOffset: number
  readonly frameBytes: number
  /** The last bytes of each frame. */
  readonly stateBytes: number
}

/** The value of a state in the vector at `bytes[at]`. It multiplies, since a state may be too wide for shifts. */
export function stateValue(bytes: Uint8Array, at: number, { byte, bit, bits }: State): number {
  let index = at + byte + (bit >> 3)
  let value = 0
  for (let skip = bit & 7, left = bits, weight = 1; left > 0; skip = 0) {
    const taken = Math.min(8 - skip, left)
    value += (((bytes[index++] ?? 0) >> skip) & ((1 << taken) - 1)) * weight
    weight *= 1 << taken
    left -= taken
  }
  return value
}

/** Visits the vectors of `count` frames from `first` on. `frame` counts from `first`. */
export const scanVectors = (
  { source, dataOffset, frameBytes, stateBytes }: Vectors,
  { first, count }: { readonly first: number; readonly count: number },
  visit: (bytes: Uint8Array, at: number, frame: number) => void,
): Task<void> =>
  scanRecords(
    source,
    { dataOffset: dataOffset + first * frameBytes, recordBytes: frameBytes },
    { records: count, offset: frameBytes - stateBytes, length: stateBytes },
    visit,
  )

/** The largest double that a 64-bit integer holds. Rounding could otherwise give 2^64. */
export const MAX_STATE_VALUE = 2 ** 64 - 2048

/** The sample reader of the states, which are its signals. */
export const stateReader = (vectors: Vectors, states: ReadonlyArray<State>): ReadSamples =>
  Effect.fnUntraced(function* (runs) {
    const filled = runs.filter((run) => run.into.length > 0)
    for (const together of groupBy(filled, (run) => `${run.first} ${run.into.length}`).values()) {
      const { first, into } = itemAt(together, 0)
      const jobs = together.map((run) => ({ ...run, state: itemAt(states, run.signal) }))
      yield* scanVectors(vectors, { first, count: into.length }, (bytes, at, frame) => {
        for (const job of jobs) {
          job.into[frame] = Math.min(MAX_STATE_VALUE, stateValue(bytes, at, job.state)) * job.gain + job.offset
        }
      })
    }
  })
