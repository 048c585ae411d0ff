import { refusal } from "@biowave/core/codec"
import { rules } from "../rules.js"
import type { LongTermRhythm } from "../sections/long-term.js"
import { narrowed, type Trace } from "./trace.js"

/** The layout is a draft's, so anything that does not fit it exactly is refused. */
export function decodeLongTerm(section: LongTermRhythm, onset: number): Trace[] {
  const { sampleRate, sampleCount, sampleBytes, leads, data } = section
  const stride = leads.length * sampleBytes
  const spare = data.length - stride * sampleCount
  if (sampleRate === 0 || sampleBytes < 1 || sampleBytes > 4 || spare < 0 || spare > 1) {
    const shape = `${leads.length} leads of ${sampleCount} samples in ${sampleBytes} bytes at ${sampleRate} Hz`
    const message = `Found ${data.length} bytes in section 12 for ${shape}, expected the uncompressed layout of the version 3 draft`
    throw refusal(rules.unsupported, message, { path: "sections[12]" })
  }
  const unused = 32 - 8 * sampleBytes
  return leads.map(({ code, multiplier }, index) => {
    const values = new Int32Array(sampleCount)
    for (let i = 0, at = index * sampleBytes; i < sampleCount; i++, at += stride) {
      let value = 0
      for (let byte = 0; byte < sampleBytes; byte++) value |= (data[at + byte] ?? 0) << (8 * byte)
      values[i] = (value << unused) >> unused
    }
    return { part: "longTerm", code, index, sampleRate, onset, nanovolts: multiplier, samples: narrowed(values) }
  })
}
