import { type AttributeList, counted, quoted, type Report, refusal, type SequenceItem } from "@biowave/core/codec"
import { findByKeyword, getText, getValue, removeValues, withValues } from "../data-set/access.js"
import { type DeferredAttribute, isDeferred } from "../data-set/deferred.js"
import type { Keyword } from "../data-set/dictionary.js"
import { rules } from "../rules.js"
import { bytesPerSample, decodeSample, type Interpretation, interpretationNamed } from "./interpretation.js"

/** What the channels of a multiplex group share. */
export interface GroupFacts {
  readonly hertz: number
  readonly samples: number
  /** In seconds from the start. */
  readonly onset: number
  readonly interpretation: Interpretation
  /** As stored. */
  readonly padding: number | undefined
  readonly label: string | undefined
  readonly derived: boolean
  /** What has no typed field, as the one item of a Waveform Sequence. Each of the group's signals carries it. */
  readonly attributes: AttributeList
}

export interface Group extends GroupFacts {
  /** Its place in the Waveform Sequence. */
  readonly index: number
  readonly channels: ReadonlyArray<SequenceItem>
  readonly data: DeferredAttribute
}

export const GROUP_STRUCTURE: ReadonlyArray<Keyword> = [
  "MultiplexGroupTimeOffset",
  "WaveformOriginality",
  "NumberOfWaveformChannels",
  "NumberOfWaveformSamples",
  "SamplingFrequency",
  "MultiplexGroupLabel",
  "ChannelDefinitionSequence",
  "WaveformBitsAllocated",
  "WaveformSampleInterpretation",
  "WaveformPaddingValue",
  "WaveformData",
]

/** These hold only for the very samples that they came with, so the number of those stays beside them. */
export const TIED_TO_SAMPLES: ReadonlyArray<Keyword> = [
  "TriggerTimeOffset",
  "TriggerSamplePosition",
  "MultiplexGroupUID",
]

export const withoutGroupLengths = (list: AttributeList): AttributeList =>
  list.filter(({ tag }) => !tag.endsWith("0000"))

function otherAttributes(list: AttributeList, samples: number): AttributeList {
  const rest = withoutGroupLengths(removeValues(list, GROUP_STRUCTURE))
  if (rest.length === 0) return []
  const tied = TIED_TO_SAMPLES.some((keyword) => findByKeyword(rest, keyword))
  return withValues([], {
    WaveformSequence: [{ attributes: withValues(rest, { NumberOfWaveformSamples: tied ? samples : undefined }) }],
  })
}

const SIGNED: Readonly<Record<number, Interpretation>> = { 8: "SB", 16: "SS", 32: "SL", 64: "SV" }
const UNSIGNED: Readonly<Record<number, Interpretation>> = { 8: "UB", 16: "US", 32: "UL", 64: "UV" }

type Say = (rule: typeof rules.dataLength, message: string, keyword: Keyword) => void

/** Where bits and interpretation disagree, the length of the data tells which is right. */
function interpretationOf(list: AttributeList, bytes: number, say: Say): Interpretation | undefined {
  const text = getText(list, "WaveformSampleInterpretation")
  const stated = interpretationNamed(text)
  const bits = getValue(list, "WaveformBitsAllocated")
  if (stated && (bits === undefined || bits === 8 * bytesPerSample(stated))) return stated
  if (text !== undefined && !stated) return undefined
  const values = (getValue(list, "NumberOfWaveformChannels") ?? 0) * (getValue(list, "NumberOfWaveformSamples") ?? 0)
  const byBits = (stated?.startsWith("U") ? UNSIGNED : SIGNED)[bits ?? 0]
  const chosen = !stated || (byBits && Math.abs(values * bytesPerSample(byBits) - bytes) <= 1) ? byBits : stated
  const found = `Found ${bits} bits as ${stated ?? "no stated type"}, expected a type of that width`
  if (chosen) say(rules.sampleBits, `${found}; read them as ${chosen}`, "WaveformSampleInterpretation")
  return chosen
}

/** The stated number of channels counts, unless only the number of definitions fits the data. */
function channelCountOf(list: AttributeList, defined: number, values: number, say: Say): number {
  const stated = getValue(list, "NumberOfWaveformChannels") ?? 0
  const fits = (channels: number): boolean =>
    Math.abs(channels * (getValue(list, "NumberOfWaveformSamples") ?? 0) - values) <= 1
  const count = !isCount(stated) || (fits(defined) && !fits(stated) && defined > 0) ? defined : stated
  if (stated !== defined) {
    say(
      rules.channelCount,
      `Found ${counted(defined, "definition")}, expected ${stated}; read ${counted(count, "channel")}`,
      "ChannelDefinitionSequence",
    )
  }
  return count
}

const isCount = (value: number): boolean => Number.isInteger(value) && value > 0

function sampleCountOf(list: AttributeList, bytes: number, frameBytes: number, say: Say): number {
  const stated = getValue(list, "NumberOfWaveformSamples") ?? 0
  const present = Math.floor(bytes / frameBytes)
  const count = isCount(stated) ? Math.min(stated, present) : present
  const needed = stated * frameBytes
  if (bytes < needed || bytes > needed + (needed % 2)) {
    say(
      rules.dataLength,
      `Found ${bytes} bytes, expected ${needed} for ${counted(stated, "sample")}; read ${count}`,
      "WaveformData",
    )
  }
  return count
}

/** A damaged count must not make more signals than a file of its size could describe. */
const BYTES_PER_UNDEFINED_CHANNEL = 64

/** It throws a `DecodeError` when the samples cannot be located or interpreted. */
export function readGroup({ attributes: list, offset }: SequenceItem, index: number, report: Report): Group {
  const place = (keyword: Keyword) => ({ path: `WaveformSequence[${index}].${keyword}`, offset })
  const say: Say = (rule, message, keyword) => report(rule, message, place(keyword))
  const refuse = (keyword: Keyword, found: string | number | undefined, expected: string): never => {
    const shown =
      found === undefined ? `no ${keyword}` : `the ${keyword} ${typeof found === "string" ? quoted(found) : found}`
    throw refusal(rules.multiplexGroup, `Found ${shown}, expected ${expected}`, place(keyword))
  }
  const data = findByKeyword(list, "WaveformData")
  if (!data || !isDeferred(data) || data.deferred.encapsulated)
    return refuse("WaveformData", undefined, "uncompressed samples")
  const bytes = data.deferred.length
  const hertz = getValue(list, "SamplingFrequency")
  if (hertz === undefined || !(hertz > 1e-100 && hertz < 1e100))
    return refuse("SamplingFrequency", hertz, "a rate above 0")
  const interpretation =
    interpretationOf(list, bytes, say) ??
    refuse("WaveformSampleInterpretation", getText(list, "WaveformSampleInterpretation"), "a type such as SS")
  const defined = getValue(list, "ChannelDefinitionSequence") ?? []
  const width = bytesPerSample(interpretation)
  const count = channelCountOf(list, defined.length, bytes / width, say)
  if (count === 0 || count > defined.length + Math.min(256, Math.ceil(bytes / BYTES_PER_UNDEFINED_CHANNEL))) {
    return refuse("NumberOfWaveformChannels", count, "channels that are defined and have samples")
  }
  const samples = sampleCountOf(list, bytes, count * width, say)
  const padding = decodeSample(findByKeyword(list, "WaveformPaddingValue"), interpretation)
  if (padding === 0)
    say(
      rules.zeroPadding,
      "Found the padding value 0, expected one that no measured sample takes",
      "WaveformPaddingValue",
    )
  const milliseconds = getValue(list, "MultiplexGroupTimeOffset") ?? 0
  return {
    index,
    hertz,
    samples,
    onset: Number.isFinite(milliseconds) ? milliseconds / 1000 : 0,
    interpretation,
    padding: padding || undefined,
    label: getText(list, "MultiplexGroupLabel"),
    derived: getText(list, "WaveformOriginality")?.toUpperCase() === "DERIVED",
    attributes: otherAttributes(list, samples),
    channels: Array.from({ length: count }, (_, at) => defined[at] ?? { attributes: [], offset }),
    data,
  }
}
