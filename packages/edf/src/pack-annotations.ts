import { encodeUtf8, firstIndexWhere, itemAt, maxOf, type RecordRun, sumOf, tidyTime } from "@biowave/core/codec"
import { formatTal, formatTimeKeeping, type Tal } from "./tal.js"

const encoder = new TextEncoder()

/** Lists as they will be written, and the bytes that each takes. */
export interface EncodedTals {
  readonly texts: ReadonlyArray<string>
  readonly sizes: ReadonlyArray<number>
}

export function encodeTals(tals: ReadonlyArray<Tal>): EncodedTals {
  const texts = tals.map(formatTal)
  return { texts, sizes: texts.map((text) => (/^\p{ASCII}*$/u.test(text) ? text : encodeUtf8(text)).length) }
}

/** For each record that gets any, the index of the first list after its own. */
function fillInOrder(sizes: ReadonlyArray<number>, room: number): number[] {
  const ends: number[] = []
  let used = Infinity
  for (const [index, size] of sizes.entries()) {
    if (used + size > room) {
      ends.push(index)
      used = 0
    }
    used += size
    ends[ends.length - 1] = index + 1
  }
  return ends
}

/** The bytes that the longest stamp of these runs takes. */
function stampBytes(runs: ReadonlyArray<RecordRun>, seconds: number): number {
  const decimals = (value: number): number => formatTimeKeeping(value).replace(/^[^.]*\.?|\D/g, "").length
  const whole = maxOf(runs, ({ onset, records }) => Math.abs(onset) + records * seconds, 0)
  const fraction = maxOf(runs, ({ onset }) => decimals(onset), decimals(seconds))
  // Far from the start, a double has no exact nanoseconds left, and all 15 digits may show.
  return formatTimeKeeping(Math.ceil(whole)).length + (whole >= 1e6 ? 10 : fraction && fraction + 1)
}

export interface AnnotationSignal {
  /** What each record must have room for. */
  readonly bytes: number
  /** Writes a record's stamp and its share of the lists. */
  readonly fill: (bytes: Uint8Array, record: number) => void
}

/** Spreads the lists over the records, in order, in the smallest annotation signal that holds them all. */
export function packAnnotations(
  { texts, sizes }: EncodedTals,
  runs: ReadonlyArray<RecordRun>,
  seconds: number,
): AnnotationSignal {
  let records = 0
  const runEnds = runs.map((run) => {
    records += run.records
    return records
  })
  const largest = maxOf(sizes, (size) => size, 0)
  const least = Math.max(largest, Math.ceil(sumOf(sizes, (size) => size) / Math.max(1, records)))
  const room = least + firstIndexWhere(largest, (more) => fillInOrder(sizes, least + more).length <= records)
  const ends = fillInOrder(sizes, room)
  return {
    bytes: stampBytes(runs, seconds) + room,
    fill: (bytes, record) => {
      const run = firstIndexWhere(runs.length, (at) => itemAt(runEnds, at) > record)
      const stamp = tidyTime(itemAt(runs, run).onset + (record - (runEnds[run - 1] ?? 0)) * seconds)
      const own = record < ends.length ? texts.slice(ends[record - 1] ?? 0, ends[record]).join("") : ""
      const text = formatTimeKeeping(stamp) + own
      if (encoder.encodeInto(text, bytes).read < text.length) throw new Error("Internal error: annotations overflow")
    },
  }
}
