import { hasMagic, type Source, type Task, viewOf } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { Context } from "./content.js"
import type { NeuroscanHeader } from "./native.js"
import { rules } from "./rules.js"

export type Width = 2 | 4

export interface Evidence {
  readonly width: Width
  readonly because: string
}

const FOOTER_WIDTH_FLAG = 52

const fromFooter = (source: Source, { footerPosition }: NeuroscanHeader): Task<Evidence | undefined> =>
  Effect.map(source.read(Math.min(footerPosition, source.size), FOOTER_WIDTH_FLAG + 1), (footer) => {
    const flag = hasMagic(footer, "NSI TFF\0") ? footer[FOOTER_WIDTH_FLAG] : undefined
    return flag === 0 || flag === 1 ? { width: flag === 1 ? 4 : 2, because: "the footer says so" } : undefined
  })

/** The mean step from one frame to the next, when the bytes are read at this width. */
function roughness(bytes: Uint8Array, channels: number, width: Width): number {
  const view = viewOf(bytes)
  const valueAt = (at: number): number => (width === 2 ? view.getInt16(at, true) : view.getInt32(at, true))
  let sum = 0
  for (let at = channels * width; at + width <= bytes.length; at += width) {
    sum += Math.abs(valueAt(at) - valueAt(at - channels * width))
  }
  return (sum * width) / bytes.length
}

/** Read in pairs, 16-bit samples step some 65,536 times as far. True 32-bit samples step about as far as their halves. */
const ROUGHNESS_RATIO = 30
const PROBE_BYTES = 2 ** 18

export interface Clues {
  /** What the sizes in the header show. */
  readonly structure: Evidence | undefined
  /** Where multiplexed frames begin and end. */
  readonly frames?: { readonly start: number; readonly end: number } | undefined
}

/** No header field states the width. The diagnostic says what decided it. */
export const decideWidth = (source: Source, header: NeuroscanHeader, clues: Clues, context: Context): Task<Width> =>
  Effect.gen(function* () {
    const { sampleBits } = context.options
    const given: Evidence | undefined = sampleBits && {
      width: sampleBits === 32 ? 4 : 2,
      because: "sampleBits says so",
    }
    const evidence = given ?? (yield* fromFooter(source, header)) ?? clues.structure
    if (evidence) {
      context.report(rules.sampleWidth, `Samples are read as ${evidence.width * 8} bits, because ${evidence.because}`)
      return evidence.width
    }
    const { start = 0, end = 0 } = clues.frames ?? {}
    const bytes = yield* source.read(start, Math.min(PROBE_BYTES, end - start))
    const channels = header.electrodes.length
    const wide = roughness(bytes, channels, 4) < ROUGHNESS_RATIO * roughness(bytes, channels, 2)
    const guess = wide ? "32 bits, at which the first ones run smoothly" : "16 bits, the usual width"
    context.report(rules.sampleWidthGuess, `Found no footer or size that gives the width. Samples are read as ${guess}`)
    return wide ? 4 : 2
  })
