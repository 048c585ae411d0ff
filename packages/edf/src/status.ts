import type { Annotation, Loss, SignalHeader } from "@biowave/core"
import {
  ArgumentError,
  quoted,
  type Reader,
  SAMPLE_TYPES,
  type Storage,
  sampleTime,
  scanSamples,
  type Task,
  tidyTime,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"

/** The bits above these hold the amplifier's state, not triggers. */
const TRIGGER_BITS = 0xffff

const isStatus = ({ label }: SignalHeader): boolean => /^status$/i.test(label)

/** A Status signal that must move to fit 16 bits moves by a multiple of 65536, which keeps its trigger codes. */
export function keepingTriggers(signal: SignalHeader, storage: Storage): Storage {
  const { gain, offset } = signal.calibration
  const moved = storage.calibration.gain === gain && storage.calibration.offset !== offset
  if (!isStatus(signal) || signal.sampleType !== "int24" || !moved) return storage
  const wrap = TRIGGER_BITS + 1
  const shift = wrap * Math.round((offset - storage.calibration.offset) / gain / wrap)
  const { min, max } = SAMPLE_TYPES[storage.sampleType]
  return { ...storage, calibration: { gain, offset: offset - shift * gain }, digitalRange: { min, max } }
}

/** Trigger codes are digital values, so they can change while the physical ones stay within their tolerance. */
export function triggerLoss(source: SignalHeader, stored: SignalHeader, index: number): Loss[] {
  if (!isStatus(source) || source.sampleType !== "int24" || stored.sampleType === "int24") return []
  const { gain, offset } = stored.calibration
  const shift = Math.round((source.calibration.offset - offset) / gain)
  if (Math.abs(source.calibration.gain / gain - 1) * TRIGGER_BITS < 0.5 && shift % (TRIGGER_BITS + 1) === 0) return []
  const message = `${quoted(source.label)}: the trigger codes change. Write BDF, or read with the option triggers and drop this signal`
  return [{ kind: "data", path: `signals[${index}].samples`, message }]
}

/** One annotation for each stretch in which BioSemi's Status signal holds a trigger code other than 0. */
export const readTriggers = ({ header, samples }: Pick<Reader, "header" | "samples">): Task<Annotation[]> =>
  Effect.gen(function* () {
    const index = header.signals.findIndex(isStatus)
    const signal = header.signals[index]
    if (!signal)
      return yield* new ArgumentError({ message: 'Triggers were asked for, but no signal is labelled "Status"' })
    const triggers: Annotation[] = []
    let held = 0
    let since = 0
    const change = (code: number, sample: number): void => {
      if (held !== 0) {
        const onset = tidyTime(sampleTime(signal, since))
        const duration = tidyTime(sampleTime(signal, sample - 1) + 1 / signal.sampleRate - onset)
        triggers.push({ onset, duration, text: String(held), code: { scheme: "BIOSEMI", value: String(held) } })
      }
      held = code
      since = sample
    }
    yield* scanSamples({ header, samples }, [index], { phase: "reading" }, (_, values, first) => {
      for (let i = 0; i < values.length; i++) {
        const code = (values[i] ?? 0) & TRIGGER_BITS
        if (code !== held) change(code, first + i)
      }
    })
    change(0, signal.sampleCount)
    return triggers
  })
