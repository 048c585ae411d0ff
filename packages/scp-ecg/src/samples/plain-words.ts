import { viewOf } from "@biowave/core/codec"
import type { LeadTable } from "../sections/leads.js"
import type { Waveform } from "../sections/waveform.js"

/** With fewer samples, coded data could pass for words by chance. */
const MIN_SAMPLES = 64
/** Coded bits are about as rough in either byte order, and a signal is far smoother in its own. */
const SMOOTHER = 4

function roughness(view: DataView, littleEndian: boolean): number {
  let sum = 0
  for (let at = 2; at + 1 < view.byteLength; at += 2) {
    sum += Math.abs(view.getInt16(at, littleEndian) - view.getInt16(at - 2, littleEndian))
  }
  return sum
}

/** Whether the rhythm is stored as little-endian words, whatever code section 2 declares. */
export function holdsPlainWords({ byteCounts, data, bimodal }: Waveform, { leads }: LeadTable): boolean {
  const sized = leads.every(({ firstSample, lastSample }, at) => {
    const count = lastSample - Math.max(1, firstSample) + 1
    return count >= MIN_SAMPLES && [0, 2].includes((byteCounts[at] ?? 0) - 2 * count)
  })
  return sized && !bimodal && SMOOTHER * roughness(viewOf(data), true) < roughness(viewOf(data), false)
}
