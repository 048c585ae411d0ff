// Joins the blocks of all phases into signals.
import type { SampleType } from "@biowave/core"
import { follows, itemAt, quoted, type RecordShape, type Report, type Segment, tidyTime } from "@biowave/core/codec"
import type { Extent } from "../ber/cursor.js"
import { metricName, unitText } from "../mapping/metric.js"
import { rules } from "../rules.js"
import type { ArrayKind } from "../schema/phase.js"
import type { ArrayDescription } from "../schema/sample-array.js"
import { type DescribedArray, original, versionAt } from "./phases.js"
import { checkDescription, maskedBits, rateOf, readableType } from "./storage.js"
import type { Column } from "./subblocks.js"

export interface StoredBlock {
  readonly extents: ReadonlyArray<Extent>
  readonly shape: RecordShape
}

/** `count` samples of a signal from `first` on. They are those of a block's column from `skipped` on. */
export interface Run {
  readonly block: StoredBlock
  readonly column: number
  readonly skipped: number
  readonly first: number
  count: number
}

export interface Track {
  readonly kind: ArrayKind
  readonly description: ArrayDescription
  readonly sampleType: SampleType
  readonly sampleRate: number
  readonly maskedBits: number | undefined
  readonly segments: Segment[]
  readonly runs: Run[]
  sampleCount: number
}

/** Samples without a gap. `continues` tells that they follow those before them within one phase. */
export interface Stretch extends Pick<Run, "block" | "column" | "skipped" | "count"> {
  readonly onset: number
  readonly continues: boolean
}

/** What is one signal to the user. It has several tracks when its scale, unit or rate changes. */
interface Family {
  readonly described: DescribedArray
  readonly tracks: Track[]
  readonly latest: Map<string, Track>
  previous?: Track
}

const trackOf = (
  kind: ArrayKind,
  description: ArrayDescription,
  sampleType: SampleType,
  sampleRate: number,
): Track => ({
  kind,
  description,
  sampleType,
  sampleRate,
  maskedBits: maskedBits(description, sampleType),
  segments: [],
  runs: [],
  sampleCount: 0,
})

function variantOf(description: ArrayDescription, { sampleType, sampleRate }: Column): string {
  const { lowerAbsolute, upperAbsolute, lowerScaled, upperScaled } = description.scale
  const numbers = [sampleRate, lowerAbsolute, upperAbsolute, lowerScaled, upperScaled]
  return `${sampleType} ${maskedBits(description, sampleType)} ${numbers} ${unitText(description) || description.unitCode}`
}

function extend(track: Track, { block, column, skipped, count, onset }: Stretch, joined: boolean): void {
  const [segment, run] = [joined ? track.segments.pop() : undefined, track.runs.at(-1)]
  track.segments.push({ onset: segment?.onset ?? tidyTime(onset), count: (segment?.count ?? 0) + count })
  if (run?.block === block && run.column === column && run.skipped + run.count === skipped) run.count += count
  else track.runs.push({ block, column, skipped, count, first: track.sampleCount })
  track.sampleCount += count
}

export class Tracks {
  private readonly families = new Map<string, Family>()
  private readonly report: Report

  constructor(report: Report) {
    this.report = report
  }

  /** Signals come in the order in which they are first described. */
  describe(described: DescribedArray): Family {
    const family = this.families.get(described.identity) ?? { described, tracks: [], latest: new Map() }
    this.families.set(described.identity, family)
    return family
  }

  /** Cuts the stretch where an attribute change takes effect. */
  add(column: Column, stretch: Stretch): void {
    const { described, sampleRate } = column
    const slack = 1e-6
    for (let done = 0; done < stretch.count; ) {
      const onset = stretch.onset + done / sampleRate
      const version = versionAt(described, onset + slack / sampleRate)
      const until = described.versions[version + 1]?.from ?? Infinity
      const count = Math.min(stretch.count - done, Math.max(1, Math.ceil((until - onset) * sampleRate - slack)))
      const part = {
        ...stretch,
        onset,
        count,
        skipped: stretch.skipped + done,
        continues: stretch.continues || done > 0,
      }
      this.append(column, itemAt(described.versions, version).description, part)
      done += count
    }
  }

  /** The tracks of each signal by its identity. One that is described but has no samples gets an empty track. */
  finish(): Map<string, ReadonlyArray<Track>> {
    const tracksOf = ({ described, tracks }: Family): ReadonlyArray<Track> => {
      const description = original(described)
      const type = tracks.length > 0 ? undefined : readableType(description, described.place, this.report)
      if (!type) return tracks
      checkDescription(description, described.place, this.report)
      return [trackOf(described.kind, description, type, rateOf(description.samplePeriod) ?? 1)]
    }
    return new Map([...this.families].map(([identity, family]) => [identity, tracksOf(family)]))
  }

  private append(column: Column, description: ArrayDescription, stretch: Stretch): void {
    const { described, sampleType, sampleRate } = column
    const family = this.describe(described)
    const variant = variantOf(description, column)
    let track = family.latest.get(variant)
    const last = track?.segments.at(-1)
    const joined = stretch.continues && track !== undefined && family.previous === track
    if (!track || (!joined && last && !follows(last, tidyTime(stretch.onset), sampleRate))) {
      const found = `Found ${quoted(metricName(description))} at ${tidyTime(stretch.onset)} s`
      if (track) this.report(rules.overlap, `${found}, expected it after its earlier samples`, described.place)
      else if (family.previous)
        this.report(rules.rescaled, `${found} with another scale, unit or rate`, described.place)
      checkDescription(description, described.place, this.report)
      track = trackOf(described.kind, description, sampleType, sampleRate)
      family.tracks.push(track)
      family.latest.set(variant, track)
    }
    extend(track, stretch, joined)
    family.previous = track
  }
}
