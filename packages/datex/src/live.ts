import type { Diagnostic } from "@biowave/core"
import { ArgumentError, diagnosticLog, type Report } from "@biowave/core/codec"
import { counterFollows, type Frame, intake } from "./intake.js"
import type { DatexRecord } from "./native.js"
import { numericsOf, valuesOf } from "./numerics.js"
import { clockOf, HIGHEST_CODE, MAIN_TYPE, reportAt } from "./record.js"
import { rules } from "./rules.js"
import { reportDoubt } from "./scale.js"
import { STATUS, type Waveform, waveformsOf } from "./waveforms.js"

/** Decodes a monitor's bytes as they arrive. It keeps no more than the frame that is under way. */
export interface DatexDecoder {
  /** Takes the next bytes, cut anywhere, and gives the records that they complete. */
  readonly push: (bytes: Uint8Array) => DatexRecord[]
  /** Ends the stream. It gives the last record if only its closing flag was missing. */
  readonly finish: () => DatexRecord[]
  /** Pushes all of a stream, such as a serial port's, and then finishes. */
  readonly read: (stream: AsyncIterable<Uint8Array>) => AsyncGenerator<DatexRecord, void>
  /** How many frames were skipped so far. */
  readonly damagedFrames: number
  readonly diagnostics: ReadonlyArray<Diagnostic>
}

function physical(
  { kind, count, status, view }: Waveform,
  lost: boolean,
  report: Report,
): DatexRecord["waveforms"][number] {
  const { type, label, sampleRate, scale, bitPattern } = kind
  reportDoubt(label, scale, report)
  const gain = 1 / scale.countsPerUnit
  const samples = new Float64Array(count)
  for (let at = 0; at < count; at++) {
    const value = view.getInt16(2 * at, true)
    samples[at] = value <= HIGHEST_CODE && !bitPattern ? Number.NaN : value * gain
  }
  const has = (bit: number): boolean => (status & bit) !== 0
  const flags = { gap: lost || has(STATUS.gap), pacer: has(STATUS.pacer), leadOff: has(STATUS.leadOff) }
  return { type, label, unit: scale.unit, sampleRate, ...flags, samples }
}

/**
 * Makes a decoder for a live byte stream. It only listens: asking the monitor to send is up to the caller.
 *
 * @example
 * const decoder = createDatexDecoder()
 * for await (const { time, measurements } of decoder.read(port.readable)) console.log(time, measurements)
 */
export function createDatexDecoder(): DatexDecoder {
  const log = diagnosticLog()
  const frames = intake(log.report)
  let lastCounter: number | undefined
  const decode = ({ offset, record }: Frame): DatexRecord => {
    const { counter, interfaceLevel, mainType } = record
    const report = reportAt(log.report, offset)
    const lost = lastCounter !== undefined && !counterFollows(lastCounter, counter)
    if (mainType === MAIN_TYPE.waveform) lastCounter = counter
    const waveforms = waveformsOf(record, report).map((waveform) => physical(waveform, lost, report))
    const measurements = numericsOf(record, report).flatMap((numeric) => {
      const time = clockOf(numeric.time)
      return valuesOf(numeric, report).map((value) => ({ ...value, time }))
    })
    return { offset, time: clockOf(record.time), counter, interfaceLevel, mainType, waveforms, measurements }
  }
  const push = (bytes: Uint8Array): DatexRecord[] => {
    if (ArrayBuffer.isView(bytes)) return frames.push(bytes).map(decode)
    throw new ArgumentError({ message: `Found a chunk of type ${typeof bytes}, expected bytes in a Uint8Array` })
  }
  const finish = (): DatexRecord[] => frames.finish().map(decode)
  return {
    push,
    finish,
    async *read(stream) {
      for await (const bytes of stream) yield* push(bytes)
      yield* finish()
    },
    get damagedFrames() {
      const found = log.list().find(({ rule }) => rule === rules.damagedFrame.id)
      return found ? (found.count ?? 1) : 0
    },
    get diagnostics() {
      return log.list()
    },
  }
}
