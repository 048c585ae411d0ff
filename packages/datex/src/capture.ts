import {
  CHUNK_BYTES,
  checkpoint,
  type ReadContext,
  type Report,
  readExactly,
  type Source,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { type Frame, intake } from "./intake.js"
import { numericsOf } from "./numerics.js"
import { clockOf, reportAt } from "./record.js"
import { rules } from "./rules.js"
import { type Waveform, waveformsOf } from "./waveforms.js"

/** What is remembered of a frame, so that its content can be read again when it is asked for. */
export interface Entry {
  readonly offset: number
  readonly end: number
  readonly mainType: number
  readonly counter: number
  /** On the monitor's clock, plus `shift`. */
  time: number
  /** The seconds by which the clock had been set back before this frame. */
  shift: number
  readonly waveforms: ReadonlyArray<Omit<Waveform, "view">>
  readonly marker: number | undefined
  /** Whether the frame before or after it is a repeat. */
  inReplay: boolean
}

export const scanFrames = (
  source: Source,
  { report, run }: ReadContext<object>,
  visit: (frame: Frame) => void,
): Task<void> =>
  Effect.gen(function* () {
    const frames = intake(report)
    const buffer = new Uint8Array(Math.min(CHUNK_BYTES, source.size))
    for (let at = 0; at < source.size; at += CHUNK_BYTES) {
      yield* checkpoint(run, "reading", at / source.size)
      frames.push(yield* readExactly(source, at, Math.min(CHUNK_BYTES, source.size - at), buffer)).forEach(visit)
    }
    frames.finish().forEach(visit)
  })

/** Time and counter exactly, and a 32-bit FNV-1a hash of all the bytes. */
function fingerprint({ bytes, record }: Frame): string {
  let hash = 0x811c9dc5
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ (bytes[at] ?? 0), 0x01000193)
  return String.fromCharCode(record.time >>> 16, record.time, record.counter, hash >>> 16, hash)
}

function entryOf({ offset, end, record }: Frame, inReplay: boolean, report: Report): Entry {
  const { mainType, counter, time } = record
  const waveforms = waveformsOf(record, report).map(({ kind, count, status }) => ({ kind, count, status }))
  const marker = numericsOf(record, report)[0]?.marker
  return { offset, end, mainType, counter, time, shift: 0, waveforms, marker, inReplay }
}

/** Records of different main types may cross by a second. */
const CLOCK_SLACK = 2

/**
 * After the clock was set back, later frames are moved to follow the earlier ones. An old frame among repeats is
 * something else: a good copy of one that first came damaged.
 */
function undoClockJumps(entries: ReadonlyArray<Entry>, report: Report): void {
  let shift = 0
  let latest = -Infinity
  for (const entry of entries) {
    if (entry.time + shift < latest - CLOCK_SLACK && !entry.inReplay) {
      const message = `Found the time ${clockOf(entry.time)}, expected ${clockOf(latest - shift)} or later`
      report(rules.clock, message, { offset: entry.offset })
      shift = latest + 1 - entry.time
    }
    entry.shift = shift
    entry.time += shift
    latest = Math.max(latest, entry.time)
  }
}

/** Reads the capture once, and gives its frames in the order of time, without repeats. */
export const indexCapture = (source: Source, context: ReadContext<object>): Task<Entry[]> =>
  Effect.gen(function* () {
    const { report } = context
    const entries: Entry[] = []
    const seen = new Set<string>()
    let afterRepeat = false
    yield* scanFrames(source, context, (frame) => {
      const { offset, record } = frame
      // Requests to the monitor carry no time.
      if (record.subrecords.length > 0 && record.subrecords.every(({ type }) => type === 0)) return
      const repeat = seen.size === seen.add(fingerprint(frame)).size
      const previous = entries.at(-1)
      if (repeat) {
        report(rules.repeatedFrame, `Found the record of ${clockOf(record.time)} again, expected it once`, { offset })
        if (previous) previous.inReplay = true
      } else entries.push(entryOf(frame, afterRepeat, reportAt(report, offset)))
      afterRepeat = repeat
    })
    undoClockJumps(entries, report)
    return entries.sort((a, b) => a.time - b.time)
  })
