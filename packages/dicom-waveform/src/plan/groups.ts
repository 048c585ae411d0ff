import {
  type AttributeList,
  ignore,
  itemAt,
  SAMPLE_TYPES,
  type SignalHeader,
  standardName,
  tidy,
  tidyTime,
} from "@biowave/core/codec"
import { getValue, type KeywordValues, removeValues, withValues } from "../data-set/access.js"
import { asWritten, formatDecimal } from "../data-set/decimal-string.js"
import { CHANNEL_STRUCTURE, ChannelFields, standardSignal } from "../waveform/channel.js"
import { codeItem, sameCode } from "../waveform/codes.js"
import { correctionsFor, withCorrections } from "../waveform/exact.js"
import { fitLine } from "../waveform/fit-text.js"
import type { GroupFacts } from "../waveform/group.js"
import { bytesPerSample, encodeSample } from "../waveform/interpretation.js"
import { DIFFERENTIAL, referenceCode, sourceCode } from "../waveform/sources.js"
import { unitItem } from "../waveform/units.js"
import type { PlannedChannel, PlannedGroup } from "./choose-class.js"
import { sanitised } from "./repair.js"
import { COST } from "./storage.js"

function scaleValues({ signal, storage }: PlannedChannel): KeywordValues {
  const { gain, offset } = storage.calibration
  if (signal.unit === "" && !signal.unitCode && gain === 1 && offset === 0) return {}
  return {
    ChannelSensitivity: gain,
    ChannelSensitivityUnitsSequence: [unitItem(signal.unit, signal.unitCode)],
    ChannelSensitivityCorrectionFactor: 1,
    ChannelBaseline: offset,
  }
}

function rangeValues({ signal, storage }: PlannedChannel, { interpretation }: PlannedGroup): KeywordValues {
  const { min, max } = SAMPLE_TYPES[storage.sampleType]
  const range = signal.digitalRange && storage.digitalRange
  if (!range || ![range.min, range.max].every((end) => Number.isInteger(end) && end >= min && end <= max)) return {}
  return {
    ChannelMinimumValue: encodeSample(range.min, interpretation),
    ChannelMaximumValue: encodeSample(range.max, interpretation),
  }
}

function modifierValues({ label, reference, code }: SignalHeader, carried: AttributeList): KeywordValues {
  // An electrode's code alone would not say that `Fp1-F7` is a difference.
  const name = fitLine(reference ?? (code ? undefined : standardName(label)?.reference), 64)
  if (name === undefined || getValue(carried, "ChannelSourceModifiersSequence")) return {}
  return { ChannelSourceModifiersSequence: [codeItem(DIFFERENTIAL, ""), codeItem(referenceCode(name), name)] }
}

/** The sequence needs the time of the measurement, so it is written only for a channel that brought one. */
function impedanceValues({ impedance }: SignalHeader, carried: AttributeList): KeywordValues {
  const [item, ...more] = getValue(carried, "ChannelImpedanceSequence") ?? []
  if (!item || more.length > 0 || !getValue(item.attributes, "ImpedanceMeasurementDateTime")) return {}
  return {
    ChannelImpedanceSequence: [{ attributes: asWritten(withValues(item.attributes, { ImpedanceValue: impedance })) }],
  }
}

function bitsStored({ signal, storage }: PlannedChannel, group: PlannedGroup, carried: AttributeList): number {
  const allocated = 8 * bytesPerSample(group.interpretation)
  const stated = getValue(carried, "WaveformBitsStored") ?? allocated
  const same =
    group.cost === COST.untouched &&
    storage.sampleType === signal.sampleType &&
    group.padding === signal.missingRange?.min
  return same && stated >= 1 && stated <= allocated ? stated : allocated
}

function channelAttributes(channel: PlannedChannel, group: PlannedGroup, facts: GroupFacts): AttributeList {
  const { signal, storage } = channel
  const carried = sanitised(removeValues(signal.attributes, [...CHANNEL_STRUCTURE, "WaveformSequence"]))
  const skew = tidyTime(channel.onset - facts.onset)
  const list = withValues(carried, {
    ChannelLabel: fitLine(signal.label, 16),
    ChannelSourceSequence: [codeItem(sourceCode(signal, group.channels), signal.label)],
    ...modifierValues(signal, carried),
    ...scaleValues(channel),
    ...(skew === 0 ? { ChannelSampleSkew: 0 } : { ChannelTimeSkew: skew }),
    WaveformBitsStored: bitsStored(channel, group, carried),
    FilterLowFrequency: signal.filters?.highPass,
    FilterHighFrequency: signal.filters?.lowPass,
    NotchFilterFrequency: signal.filters?.notch,
    ...impedanceValues(signal, carried),
    ...rangeValues(channel, group),
  })
  const standard = standardSignal(asWritten(list), facts, "", ignore, () => ({}))
  const code = !signal.code || sameCode(signal.code, standard.code) ? standard.code : signal.code
  return withCorrections(
    list,
    correctionsFor(ChannelFields, standard, { ...signal, calibration: storage.calibration, code }),
  )
}

/** A multiplex group's item. Its Waveform Data is a stand-in of the right value representation. */
export function groupAttributes(group: PlannedGroup): AttributeList {
  const { channels, interpretation, padding, samples } = group
  const { signal, groupAttributes: carried } = itemAt(channels, 0)
  const milliseconds = Number(formatDecimal(tidy(1000 * group.onset)))
  const facts: GroupFacts = {
    ...group,
    hertz: Number(formatDecimal(group.hertz)),
    onset: milliseconds / 1000,
    label: fitLine(signal.group, 16),
    derived: signal.derived === true,
    attributes: [],
  }
  return withValues(carried, {
    MultiplexGroupTimeOffset: milliseconds || undefined,
    WaveformOriginality: facts.derived ? "DERIVED" : "ORIGINAL",
    NumberOfWaveformChannels: channels.length,
    NumberOfWaveformSamples: samples,
    SamplingFrequency: facts.hertz,
    MultiplexGroupLabel: facts.label,
    ChannelDefinitionSequence: channels.map((channel) => ({ attributes: channelAttributes(channel, group, facts) })),
    WaveformBitsAllocated: 8 * bytesPerSample(interpretation),
    WaveformSampleInterpretation: interpretation,
    WaveformPaddingValue: padding === undefined ? padding : encodeSample(padding, interpretation),
    WaveformData: encodeSample(0, interpretation),
  })
}
