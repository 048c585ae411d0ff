import { enforceLimit, type Limits, type Report, sumOf } from "@biowave/core/codec"
import type { Extent } from "../ber/cursor.js"
import type { Offsets } from "../check-archive.js"
import { rules } from "../rules.js"
import { ARRAY_KINDS } from "../schema/phase.js"
import type { ArrayData } from "../schema/sample-array.js"
import type { DescribedArray, PlacedPhase } from "./phases.js"
import { type Column, subblocksOf } from "./subblocks.js"
import { type Stretch, type Track, Tracks } from "./tracks.js"

export interface ArrayContext {
  readonly blocks: ReadonlyMap<Uint8Array, ReadonlyArray<Extent>>
  readonly offsets: Offsets
  readonly littleEndian: boolean
  readonly limits: Limits
  readonly report: Report
}

/** A data section that has markers, and when it begins. */
export interface Marked {
  readonly data: ArrayData
  readonly phase: PlacedPhase
  readonly onset: number
}

/** The memory that a segment takes, roughly. A subblock of one byte can be one. */
const SEGMENT_BYTES = 64

/** Adds a column's samples from `onset` on, and gives the seconds that they span. */
function addColumn(tracks: Tracks, column: Column, at: Omit<Stretch, "skipped" | "count">): number {
  const { count, arraySize, spacing, sampleRate } = column
  if (spacing === undefined) {
    tracks.add(column, { ...at, skipped: 0, count })
    return count / sampleRate
  }
  for (let index = 0; index * arraySize < count; index++) {
    const onset = at.onset + index * spacing
    tracks.add(column, { ...at, onset, continues: false, skipped: index * arraySize, count: arraySize })
  }
  return (count / arraySize) * spacing
}

function* dataSections({ section, path }: PlacedPhase): Generator<{ data: ArrayData; path: string }> {
  for (const [at, measured] of section.measured.entries()) {
    for (const kind of ARRAY_KINDS) {
      for (const [index, data] of (measured[kind] ?? []).entries()) {
        yield { data, path: `${path}.measured[${at}].${kind}[${index}]` }
      }
    }
  }
}

/** Lays the blocks of each signal end to end, from the start of their phase. */
export function readArrays(
  phases: ReadonlyArray<PlacedPhase>,
  { blocks, offsets, littleEndian, limits, report }: ArrayContext,
): { tracks: Map<string, ReadonlyArray<Track>>; marked: Marked[] } {
  const tracks = new Tracks(report)
  const marked: Marked[] = []
  let segments = 0
  for (const phase of phases) {
    for (const described of phase.arrays) {
      const { kind, place } = described
      if (kind === "timeArrays") report(rules.snippetTime, "Found a time sample array, placed by its phase", place)
      if (kind === "distributions") report(rules.distribution, "Found a distribution, read as a signal", place)
      tracks.describe(described)
    }
    const reached = new Map<DescribedArray, { readonly onset: number; readonly continues: boolean }>()
    for (const { data, path } of dataSections(phase)) {
      const extents = blocks.get(data.data) ?? []
      const bytes = sumOf(extents, ({ length }) => length)
      const place = { path, offset: offsets.get(data) }
      const { shape, columns } = subblocksOf({ data, bytes, littleEndian, place }, phase, report)
      const block = { extents, shape }
      columns.forEach((column, at) => {
        const { described, count, arraySize, spacing } = column
        const next = reached.get(described) ?? { onset: phase.onset, continues: false }
        if (at === 0 && data.markers) marked.push({ data, phase, onset: next.onset })
        segments += spacing === undefined ? 1 : count / arraySize
        enforceLimit(limits, "maxBufferedBytes", segments * SEGMENT_BYTES, "The list of segments")
        const onset = next.onset + addColumn(tracks, column, { ...next, block, column: at })
        if (count > 0) reached.set(described, { onset, continues: spacing === undefined })
      })
    }
  }
  return { tracks: tracks.finish(), marked }
}
