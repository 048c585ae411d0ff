import { decodeArgument } from "../../src/codec.js"
import { createRecording, type Recording, RecordingData, type RecordingInit } from "../../src/index.js"

export const ramp = (count: number, from = 0) => Array.from({ length: count }, (_, index) => from + index)

/** Ten seconds: A at 10 Hz and B at 1 Hz, each counting its samples. */
export const tenSeconds = (more: Partial<RecordingInit> = {}) =>
  createRecording({
    start: "2020-12-31T23:59:58",
    signals: [
      { label: "A", unit: "mV", sampleRate: 10, values: ramp(100) },
      { label: "B", unit: "°C", sampleRate: 1, values: ramp(10) },
    ],
    ...more,
  })

/** All of a recording, checked against the model. */
export const validData = async (recording: Recording) =>
  decodeArgument(RecordingData, await recording.readAll(), "edit")

export function thrown(call: () => unknown): string {
  try {
    call()
  } catch (error) {
    return `${(error as { _tag: string })._tag}: ${(error as Error).message}`
  }
  return "nothing was thrown"
}
