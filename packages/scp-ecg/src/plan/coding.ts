import { EncodeError, quoted } from "@biowave/core/codec"
import type { ScpEcgWriteOptions } from "../options.js"
import { fits16Bits, takeDifferences } from "../samples/differences.js"
import { encodeHuffman } from "../samples/huffman.js"
import { encodeWords } from "../sections/layout.js"
import { MAX_LEAD_BYTES } from "../sections/waveform.js"

export interface LeadValues {
  readonly label: string
  readonly values: Float64Array
}

export interface CodedPart {
  readonly differences: number
  readonly streams: ReadonlyArray<Uint8Array>
}

/** Sections 5 and 6 share section 2, and each has its own order of differences. */
export interface Coding {
  readonly huffman: boolean
  readonly parts: ReadonlyArray<CodedPart>
}

function codeLeads(leads: ReadonlyArray<LeadValues>, huffman: boolean, differences: number): CodedPart | EncodeError {
  const streams: Uint8Array[] = []
  for (const { label, values } of leads) {
    const numbers = takeDifferences(values, differences)
    if (!fits16Bits(numbers)) {
      const message = `${quoted(label)} has differences of order ${differences} beyond the 16 bits that SCP-ECG holds. Use a lower order`
      return new EncodeError({ message })
    }
    const bytes = huffman ? encodeHuffman(numbers) : encodeWords(numbers)
    if (bytes.length > MAX_LEAD_BYTES) {
      const size = `${quoted(label)} takes ${bytes.length} bytes for its ${values.length} samples`
      return new EncodeError({
        message: `${size}, and SCP-ECG holds ${MAX_LEAD_BYTES} bytes for each lead. Write a slice`,
      })
    }
    streams.push(bytes)
  }
  return { differences, streams }
}

/** The first attempt that succeeds, or else why the last one failed. */
function firstThatFits<Choice, A>(
  [choice, ...others]: readonly [Choice, ...Choice[]],
  attempt: (choice: Choice) => A | EncodeError,
): A | EncodeError {
  return others.reduce((result, other) => (result instanceof EncodeError ? attempt(other) : result), attempt(choice))
}

/** Codes the parts as the options say. What they leave open is chosen to fit the format's limits. */
export function codeParts(
  parts: ReadonlyArray<ReadonlyArray<LeadValues>>,
  options: ScpEcgWriteOptions,
): Coding | EncodeError {
  return firstThatFits(options.huffman === undefined ? [true, false] : [options.huffman], (huffman) => {
    const usual: [number, ...number[]] = huffman ? [2, 1, 0] : [0]
    const coded: CodedPart[] = []
    for (const leads of parts) {
      const part = firstThatFits(options.differences === undefined ? usual : [options.differences], (order) =>
        codeLeads(leads, huffman, order),
      )
      if (part instanceof EncodeError) return part
      coded.push(part)
    }
    return { huffman, parts: coded }
  })
}
