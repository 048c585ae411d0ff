import type { Limits } from "@biowave/core"
import {
  bytesSource,
  catchThrown,
  DEFAULT_LIMITS,
  decodeLatin1,
  decodeLoose,
  enforceLimit,
  ignore,
  quoted,
  type Report,
  readExactly,
  refusal,
  runSync,
  type Source,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { Bci2000Header, State } from "./native.js"
import { parseParameter } from "./parameters.js"
import { rules } from "./rules.js"

export interface Line {
  readonly text: string
  readonly offset: number
}

type FirstLine = Omit<Bci2000Header, "states" | "parameters">

export const readFirstLine = (source: Source): Task<string> =>
  Effect.map(source.read(0, 1024), (head) => decodeLatin1(head).split(/[\r\n]/, 1)[0] ?? "")

function parseFirstLine(line: string, report: Report): FirstLine {
  const textOf = (key: string): string | undefined => new RegExp(`(?:^|\\s)${key} *= *(\\S+)`, "i").exec(line)?.[1]
  const wrong = (expected: string): Error =>
    refusal(rules.firstLine, `Found ${quoted(line)}, expected ${expected}`, { offset: 0 })
  const count = (key: string, otherKey = key): number => {
    const text = textOf(key) ?? textOf(otherKey) ?? ""
    if (/^\d{1,15}$/.test(text)) return Number(text)
    throw wrong(`${key}= and a whole number`)
  }
  const version = textOf("BCI2000V") ?? "1.0"
  if (!/^1\.[01]$/.test(version)) report(rules.version, `Found the version ${quoted(version)}, expected 1.0 or 1.1`)
  const stated = textOf("DataFormat")?.toLowerCase() ?? "int16"
  const dataFormat = (["int16", "int32", "float32"] as const).find((format) => format === stated)
  if (!dataFormat) throw wrong("the DataFormat int16, int32 or float32")
  const [headerLength, channels] = [count("HeaderLen"), count("SourceCh")]
  if (headerLength < line.length) throw wrong("a HeaderLen that covers this line")
  // Each channel has a gain in the header.
  if (channels > headerLength) throw wrong("no more channels than the header can describe")
  const stateBytes = count("StatevectorLen", "StateVectorLength")
  if (channels + stateBytes === 0) throw wrong("a channel or a state")
  return { version: /^\d\.\d$/.test(version) ? version : "unknown", headerLength, channels, stateBytes, dataFormat }
}

const MAX_STATE_BITS = 64

function parseState({ text, offset }: Line, stateBytes: number, report: Report): State[] {
  const [name = "", ...fields] = text.trim().split(/\s+/)
  const [bits = 0, initialValue = 0, byte = 0, bit = 0] = fields.map(Number)
  const numeric = fields.length === 4 && fields.every((each) => /^-?\d{1,20}$/.test(each)) && byte >= 0 && bit >= 0
  // BCI2000 itself lists states of 0 bits, which hold nothing.
  if (numeric && bits === 0) return []
  if (numeric && bits > 0 && bits <= MAX_STATE_BITS && 8 * byte + bit + bits <= 8 * stateBytes) {
    return [{ name, bits, initialValue, byte, bit }]
  }
  report(rules.state, `Found ${quoted(text)}, expected name, bits, value, byte and bit within ${stateBytes} bytes`, {
    offset,
  })
  return []
}

function splitSections(bytes: Uint8Array): { stateLines: Line[]; parameterLines: Line[] } {
  const sections = { stateLines: [] as Line[], parameterLines: [] as Line[] }
  let current = sections.stateLines
  for (const { 0: raw, index: offset } of [...decodeLatin1(bytes).matchAll(/[^\r\n\0]+/g)].slice(1)) {
    const text = decodeLoose(bytes.subarray(offset, offset + raw.length))
    if (/^\s*\[\s*Parameter/i.test(text)) current = sections.parameterLines
    else if (/^\s*\[\s*State/i.test(text)) current = sections.stateLines
    else if (text.trim() !== "") current.push({ text, offset })
  }
  return sections
}

export interface HeaderText {
  readonly header: Bci2000Header
  readonly stateLines: ReadonlyArray<Line>
  readonly parameterLines: ReadonlyArray<Line>
}

export const readHeader = (source: Source, limits: Limits, report: Report): Task<HeaderText> =>
  Effect.gen(function* () {
    const first = parseFirstLine(yield* readFirstLine(source), report)
    enforceLimit(limits, "maxBufferedBytes", Math.min(first.headerLength, source.size), "The header")
    const bytes = yield* readExactly(source, 0, first.headerLength)
    if (!/[\r\n][ \0]*$/.test(decodeLatin1(bytes.subarray(-64)))) {
      const message = `Found no line end before byte ${bytes.length}, expected the end of the header. Samples may be misread`
      report(rules.headerLength, message, { offset: bytes.length })
    }
    const { stateLines, parameterLines } = splitSections(bytes)
    const parameters = parameterLines.flatMap(({ text, offset }) => {
      const parameter = parseParameter(text, limits)
      if (!parameter)
        report(rules.parameter, `Found ${quoted(text)}, expected section, type, Name= and all values`, { offset })
      return parameter ?? []
    })
    const states = stateLines.flatMap((line) => parseState(line, first.stateBytes, report))
    if (states.length > 8 * first.stateBytes) {
      return yield* refusal(
        rules.state,
        `Found ${states.length} states, expected no more than the vector's ${8 * first.stateBytes} bits`,
      )
    }
    return { header: { ...first, states, parameters }, stateLines, parameterLines }
  })

/** Reads the header from the first `HeaderLen` bytes of a file. Lines that are no state or parameter are left out. */
export const decodeBci2000Header = (bytes: Uint8Array): Bci2000Header =>
  runSync(catchThrown(readHeader(bytesSource(bytes), DEFAULT_LIMITS, ignore))).header
