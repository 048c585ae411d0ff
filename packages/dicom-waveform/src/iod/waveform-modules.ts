import type { Keyword } from "../data-set/dictionary.js"
import { absent, CODE, INSTANCE_REFERENCE, ONE_CODE } from "./macros.js"
import type { DicomModule, Requirement, Requirements } from "./module.js"

/** PS3.3 C.10.8. */
export const WAVEFORM_IDENTIFICATION: DicomModule = {
  name: "Waveform Identification",
  attributes: {
    InstanceNumber: "1",
    ContentDate: "1",
    ContentTime: "1",
    AcquisitionDateTime: "1",
    ReferencedInstanceSequence: {
      type: "3",
      items: { ...INSTANCE_REFERENCE, PurposeOfReferenceCodeSequence: { type: "3", ...ONE_CODE } },
    },
  },
}

const withSensitivity: Requirement = { type: "1C", when: { present: "ChannelSensitivity" } }

export const CHANNEL: Requirements = {
  ChannelSourceSequence: { type: "1", ...ONE_CODE },
  ChannelSourceModifiersSequence: { type: "1C", items: CODE },
  SourceWaveformSequence: { type: "3", items: { ...INSTANCE_REFERENCE, ReferencedWaveformChannels: "1" } },
  ChannelSensitivity: "1C",
  ChannelSensitivityUnitsSequence: { ...withSensitivity, ...ONE_CODE },
  ChannelSensitivityCorrectionFactor: withSensitivity,
  ChannelBaseline: withSensitivity,
  ChannelTimeSkew: { type: "1C", when: absent("ChannelSampleSkew") },
  ChannelSampleSkew: { type: "1C", when: absent("ChannelTimeSkew") },
  WaveformBitsStored: "1",
  ChannelImpedanceSequence: { type: "3", items: { ImpedanceValue: "1", ImpedanceMeasurementDateTime: "1" } },
  WaveformAmplifierType: { type: "3", values: ["AC", "DC"] },
}

const MULTIPLEX_GROUP: Requirements = {
  MultiplexGroupTimeOffset: {
    type: "1C",
    when: { attribute: "AcquisitionTimeSynchronized", is: ["Y"], top: true },
    otherwise: true,
  },
  TriggerTimeOffset: "1C",
  WaveformOriginality: { type: "1", values: ["ORIGINAL", "DERIVED"] },
  NumberOfWaveformChannels: "1",
  NumberOfWaveformSamples: "1",
  SamplingFrequency: "1",
  ChannelDefinitionSequence: { type: "1", items: CHANNEL },
  MultiplexGroupUID: "1C",
  WaveformBitsAllocated: { type: "1", values: [8, 16, 32, 64] },
  WaveformSampleInterpretation: { type: "1", values: ["SB", "UB", "MB", "AB", "SS", "US", "SL", "UL", "SV", "UV"] },
  WaveformPaddingValue: "1C",
  WaveformData: "1",
}

const CHANNEL_DISPLAY: Requirements = {
  ReferencedWaveformChannels: "1",
  ChannelRecommendedDisplayCIELabValue: "1",
  ChannelPosition: "1",
  FractionalChannelDisplayScale: { type: "1C", when: absent("AbsoluteChannelDisplayScale"), otherwise: true },
  AbsoluteChannelDisplayScale: "1C",
}

/** PS3.3 C.10.9. */
export const WAVEFORM: DicomModule = {
  name: "Waveform",
  attributes: {
    WaveformSequence: { type: "1", items: MULTIPLEX_GROUP },
    WaveformPresentationGroupSequence: {
      type: "3",
      items: { PresentationGroupNumber: "1", ChannelDisplaySequence: { type: "1", items: CHANNEL_DISPLAY } },
    },
  },
}

const CONCEPT = { maxItems: 1, items: { ...CODE, ModifierCodeSequence: { type: "1C", items: CODE } } } as const

const positions = (...others: Keyword[]): Requirement => ({
  type: "1C",
  when: { all: [{ present: "TemporalRangeType" }, absent(...others)] },
})

export const ANNOTATION: Requirements = {
  UnformattedTextValue: { type: "1C", when: absent("ConceptNameCodeSequence") },
  ConceptNameCodeSequence: { type: "1C", when: absent("UnformattedTextValue"), ...CONCEPT },
  ConceptCodeSequence: { type: "3", ...CONCEPT },
  MeasurementUnitsCodeSequence: { type: "3", ...ONE_CODE },
  ReferencedWaveformChannels: "1",
  TemporalRangeType: { type: "1C", values: ["POINT", "MULTIPOINT", "SEGMENT", "MULTISEGMENT", "BEGIN", "END"] },
  ReferencedSamplePositions: positions("ReferencedTimeOffsets", "ReferencedDateTime"),
  ReferencedTimeOffsets: positions("ReferencedSamplePositions", "ReferencedDateTime"),
  ReferencedDateTime: positions("ReferencedSamplePositions", "ReferencedTimeOffsets"),
}

/** PS3.3 C.10.10. */
export const WAVEFORM_ANNOTATION: DicomModule = {
  name: "Waveform Annotation",
  required: false,
  attributes: { WaveformAnnotationSequence: { type: "1", items: ANNOTATION } },
}
