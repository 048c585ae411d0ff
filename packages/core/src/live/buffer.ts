import { recordsPerChunk } from "../binary/record-layout.js"
import { quoted } from "../binary/text.js"
import { encodeSignal } from "../binary/write-records.js"
import { itemAt, maxOf, minOf, sumOf } from "../collections.js"
import { roughly, tidyTime } from "../decimal.js"
import { ArgumentError, LimitError } from "../errors.js"
import type { RecordingHeader } from "../model/header.js"
import { gapTolerance } from "../write/record-runs.js"
import { Channel } from "./channel.js"
import { addRun } from "./journal.js"
import { FIRST_RUN, type LivePlan, onsetOfRecord, type RunStart } from "./live-codec.js"
import type { AppendOptions, Padding } from "./recorder.js"

/** Gathers pieces of all signals into whole records, and knows when each record begins. It touches no file. */
export class RecordBuffer {
  readonly channels: ReadonlyArray<Channel>
  readonly runs: RunStart[] = [FIRST_RUN]
  readonly padding: Padding[] = []
  /** The records that have left the buffer. */
  written = 0
  readonly #plan: LivePlan
  /** How many records may wait. */
  readonly #capacity: number

  constructor(declared: RecordingHeader, plan: LivePlan, maxBufferedBytes: number) {
    this.#plan = plan
    this.channels = declared.signals.map(
      (signal, at) =>
        new Channel(signal, itemAt(plan.header.signals, at), itemAt(plan.shape.signals, at).samplesPerRecord),
    )
    this.#capacity = Math.max(1, maxBufferedBytes / (8 * sumOf(this.channels, (each) => each.samplesPerRecord)))
  }

  /** The records that every signal has filled. */
  get ready(): number {
    return minOf(this.channels, ({ waiting, samplesPerRecord }) => Math.floor(waiting / samplesPerRecord))
  }

  /** Takes all of the pieces, or throws and takes none. */
  append(pieces: ReadonlyArray<readonly [number, ArrayLike<number>]>, { as = "physical" }: AppendOptions = {}): void {
    if (as !== "physical" && as !== "digital") {
      throw new ArgumentError({ message: `Found as: ${as}, expected "physical" or "digital"` })
    }
    const converted = pieces.map(([signal, values]) => {
      const channel = itemAt(this.channels, signal)
      if (values?.length > 0) this.#checkRoom(channel)
      return { channel, piece: channel.convert(values, as === "digital") }
    })
    for (const { channel, piece } of converted) channel.take(piece)
  }

  #checkRoom({ waiting, samplesPerRecord, tally }: Channel): void {
    if (waiting / samplesPerRecord <= this.#capacity) return
    const slowest = this.channels.find((channel) => channel.waiting < channel.samplesPerRecord)
    const cause = slowest
      ? `for samples of ${quoted(slowest.tally.label)}. Append those first`
      : "to be written. Wait for earlier calls"
    const seconds = roughly((waiting / samplesPerRecord) * this.#plan.recordSeconds)
    const message = `${seconds} s of ${quoted(tally.label)} are waiting ${cause}, or raise maxBufferedBytes. This piece was not taken`
    throw new LimitError({ limit: "maxBufferedBytes", message })
  }

  /** How far the signal that is furthest ahead has come, in records. */
  get #reached(): number {
    return maxOf(this.channels, ({ total, samplesPerRecord }) => total / samplesPerRecord)
  }

  /** A time in the latest run, from a number of records. */
  #timeAt(records: number): number {
    const run = itemAt(this.runs, this.runs.length - 1)
    return run.onset + (records - run.record) * this.#plan.recordSeconds
  }

  #padTo(records: number): Padding[] {
    const added = this.channels.flatMap((channel, signal) => {
      const count = Math.round(records * channel.samplesPerRecord) - channel.total
      const onset = tidyTime(this.#timeAt(channel.total / channel.samplesPerRecord))
      if (count > 0) channel.pad(count)
      return count > 0 ? { signal, onset, count } : []
    })
    for (const padding of added) this.padding.push(padding)
    return added
  }

  padLastRecord(): Padding[] {
    return this.#padTo(Math.ceil(this.#reached))
  }

  /** Records can be apart, but the samples of one record cannot: a gap that ends inside the open record is filled. */
  gap(seconds: number): { readonly padding: Padding[]; readonly run?: RunStart } {
    if (!(typeof seconds === "number" && seconds > 0 && seconds < 1e9)) {
      throw new ArgumentError({ message: `Found a gap of ${seconds} s, expected a number of seconds above 0` })
    }
    const reached = this.#reached
    if (reached === 0) {
      throw new ArgumentError({ message: "Found a gap before the first sample. The start is that sample's time" })
    }
    const { recordSeconds } = this.#plan
    const record = Math.ceil(reached)
    const beyond = seconds - (record - reached) * recordSeconds
    const fastest = maxOf(this.channels, (channel) => channel.samplesPerRecord / recordSeconds)
    if (beyond <= gapTolerance(fastest))
      return { padding: this.#padTo(Math.min(record, reached + seconds / recordSeconds)) }
    const run = { record, onset: tidyTime(this.#timeAt(reached) + seconds) }
    const padding = this.#padTo(record)
    addRun(this.runs, run)
    return { padding, run }
  }

  /** The bytes of the next records, at most `limit` of them. They stay in the buffer until `drop`. */
  encode(limit: number): { readonly records: number; readonly bytes: Uint8Array } {
    const { shape, fill, recordSeconds } = this.#plan
    const records = Math.min(limit, recordsPerChunk(shape.recordBytes))
    const bytes = new Uint8Array(records * shape.recordBytes)
    for (const [signal, channel] of this.channels.entries()) encodeSignal(shape, signal, channel.peek(records), bytes)
    for (let at = 0; fill && at < records; at++) {
      fill(bytes, at * shape.recordBytes, onsetOfRecord(this.runs, recordSeconds, this.written + at))
    }
    return { records, bytes }
  }

  drop(records: number): void {
    for (const channel of this.channels) channel.drop(records)
    this.written += records
  }
}
