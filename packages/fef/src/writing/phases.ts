// Each time at which a segment begins is the start of a phase.
import { firstIndexWhere, firstSamples, groupBy, itemAt, maxOf, SAMPLE_TYPES, tidyTime } from "@biowave/core/codec"
import { periodOf } from "../mapping/signal.js"
import type { ArrayKind, MeasuredData } from "../schema/phase.js"
import type { ArrayData } from "../schema/sample-array.js"
import type { PlannedArray } from "./arrays.js"

/** `count` samples of the planned signal with the index `signal`, from `first` on. */
export interface BlockContents {
  readonly signal: number
  readonly first: number
  readonly count: number
}

export interface PhasePlan {
  readonly onset: number
  readonly end: number
  readonly parts: ReadonlyArray<BlockContents>
}

/** In the order of time, and at least one. */
export function planPhases(arrays: ReadonlyArray<PlannedArray>): PhasePlan[] {
  const segments = arrays.flatMap(({ signal: { segments: own, sampleRate } }, signal) =>
    own.map(({ onset, count }, at) => {
      const first = itemAt(firstSamples(own), at)
      return { signal, first, count, onset: tidyTime(onset), end: onset + count / sampleRate }
    }),
  )
  const phases = [...groupBy(segments, ({ onset }) => onset)].map(([onset, parts]) => ({
    onset,
    end: maxOf(parts, ({ end }) => end, onset),
    parts,
  }))
  return phases.length > 0 ? phases.sort((a, b) => a.onset - b.onset) : [{ onset: 0, end: 0, parts: [] }]
}

/** The last phase that has begun at a time, or else the first. */
export const phaseAt = (phases: ReadonlyArray<PhasePlan>, onset = -Infinity): number =>
  Math.max(0, firstIndexWhere(phases.length, (at) => itemAt(phases, at).onset > onset) - 1)

const MAX_SUBBLOCKS = 2 ** 32 - 1

export interface SectionPlanning {
  readonly arrays: ReadonlyArray<PlannedArray>
  /** The handle of each array's description. */
  readonly handles: ReadonlyArray<number>
  readonly sectionDuration: number | undefined
  /** Is given what each block is to hold, under the empty array that stands in for it. */
  readonly blocks: Map<Uint8Array, BlockContents>
}

/** The measured data sections of a phase, with stand-ins for their blocks. There is at least one. */
export function dataSectionsOf({ parts }: PhasePlan, planning: SectionPlanning): MeasuredData[] {
  const { arrays, handles, sectionDuration = Infinity, blocks } = planning
  const sections: Array<{ [Kind in ArrayKind]?: ArrayData[] }> = [{}]
  for (const { signal, first, count } of parts) {
    const { kind, arraySize, sampleType, signal: header } = itemAt(arrays, signal)
    const subblockLength = periodOf(arraySize, header.sampleRate)
    const subblockSize = arraySize * SAMPLE_TYPES[sampleType].bytes
    const perSection = Math.min(MAX_SUBBLOCKS, (sectionDuration * header.sampleRate) / arraySize)
    for (let done = 0; done * arraySize < count; ) {
      const index = Math.floor(done / perSection + 1e-9)
      const end = Math.min(count / arraySize, Math.max(done + 1, Math.ceil((index + 1) * perSection - 1e-9)))
      const data = new Uint8Array()
      blocks.set(data, { signal, first: first + done * arraySize, count: (end - done) * arraySize })
      const section = sections[index] ?? {}
      sections[index] = section
      section[kind] ??= []
      section[kind].push({
        subblockCount: end - done,
        subblockLength,
        subblockSize,
        metrics: [itemAt(handles, signal)],
        data,
      })
      done = end
    }
  }
  // A slow signal may skip sections that no other fills.
  return Object.values(sections)
}
