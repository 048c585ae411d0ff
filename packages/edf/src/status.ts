import type { Annotation } from "@biowave/core"
import { ArgumentError, type Reader, sampleTime, scanSamples, type Task, tidyTime } from "@biowave/core/codec"
import * as Effect from "effect/Effect"

/** The bits above these hold the amplifier's state, not triggers. */
const TRIGGER_BITS = 0xffff

/** One annotation for each stretch in which BioSemi's Status signal holds a trigger code other than 0. */
export const readTriggers = ({ header, samples }: Pick<Reader, "header" | "samples">): Task<Annotation[]> =>
  Effect.gen(function* () {
    const index = header.signals.findIndex(({ label }) => /^status$/i.test(label))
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
