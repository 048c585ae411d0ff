import { createRecording } from "@biowave/core"
import {
  attributeList,
  DicomWaveform,
  decodeDataSet,
  encodeDataSet,
  getValue,
  setValues,
} from "@biowave/dicom-waveform"

export const hex = (text) =>
  Uint8Array.from(text.replace(/\s/g, "").match(/../g) ?? [], (pair) => Number.parseInt(pair, 16))
export const ascii = (text) => Buffer.from(text, "latin1").toString("hex")

export const code = (CodingSchemeDesignator, CodeValue, CodeMeaning) => [
  { CodeValue, CodingSchemeDesignator, CodeMeaning },
]

export const channel = (values = {}) => ({
  ChannelSourceSequence: code("MDC", "2:2", "Lead II"),
  ChannelSampleSkew: 0,
  WaveformBitsStored: 16,
  ...values,
})

export const scaled = (ChannelSensitivity, ChannelSensitivityCorrectionFactor = 1, ChannelBaseline = 0) => ({
  ChannelSensitivity,
  ChannelSensitivityCorrectionFactor,
  ChannelBaseline,
  ChannelSensitivityUnitsSequence: code("UCUM", "uV", "microvolt"),
})

export const words = (...samples) => new Uint16Array(Int16Array.from(samples).buffer)

/** A multiplex group of one channel, with 1000 zeros at 500 Hz. */
export const group = (values = {}) => ({
  WaveformOriginality: "ORIGINAL",
  NumberOfWaveformChannels: values.ChannelDefinitionSequence?.length ?? 1,
  NumberOfWaveformSamples: 1000,
  SamplingFrequency: 500,
  ChannelDefinitionSequence: [channel()],
  WaveformBitsAllocated: 16,
  WaveformSampleInterpretation: "SS",
  WaveformData: new Uint16Array(1000 * (values.ChannelDefinitionSequence?.length ?? 1)),
  ...values,
})

/** A valid General ECG, made without the waveform writer. */
export const ecgAttributes = (values = {}) =>
  attributeList({
    SOPClassUID: "1.2.840.10008.5.1.4.1.1.9.1.2",
    SOPInstanceUID: "2.25.1",
    StudyInstanceUID: "2.25.2",
    SeriesInstanceUID: "2.25.3",
    Modality: "ECG",
    InstanceNumber: 1,
    ContentDate: "20200124",
    ContentTime: "040556",
    AcquisitionDateTime: "20200124040556",
    ...Object.fromEntries(
      "PatientName PatientID PatientBirthDate PatientSex StudyDate StudyTime ReferringPhysicianName StudyID AccessionNumber SeriesNumber Manufacturer AcquisitionContextSequence"
        .split(" ")
        .map((keyword) => [keyword, null]),
    ),
    WaveformSequence: [group()],
    ...values,
  })

export const ecgFile = (values, options) => encodeDataSet({ attributes: ecgAttributes(values) }, options)

export const edited = (bytes, values) =>
  encodeDataSet({ attributes: setValues(decodeDataSet(bytes).attributes, values) })

/** Each finding as "rule path", without the format's prefix. */
export const findings = async (bytes, options) =>
  (await DicomWaveform.validate(bytes, options)).diagnostics.map(({ rule, path }) =>
    `${rule.replace("dicom-waveform/", "")} ${path ?? ""}`.trim(),
  )

export const LEADS = ["I", "II", "III", "aVR", "aVL", "aVF", "V1", "V2", "V3", "V4", "V5", "V6"]

export const signal = (label, sampleRate, count = 50, more = {}) => ({
  label,
  unit: "uV",
  sampleRate,
  values: Array.from({ length: count }, (_, index) => (index * 7 + label.length) % 120),
  ...more,
})

export const recordingOf = (signals, more = {}) =>
  createRecording({ start: "2020-01-24T04:05:56.25", signals, ...more })

export function written(recording, options = {}) {
  const losses = []
  const bytes = DicomWaveform.encode(recording, { ...options, onLoss: (loss) => losses.push(loss) })
  const { attributes } = decodeDataSet(bytes)
  const groups = getValue(attributes, "WaveformSequence").map((item) => item.attributes)
  const channels = groups.flatMap((list) => getValue(list, "ChannelDefinitionSequence").map((item) => item.attributes))
  return { bytes, losses, attributes, groups, channels, back: DicomWaveform.decode(bytes) }
}

export const withoutOffsets = (list) =>
  list.map((attribute) =>
    attribute.vr === "SQ"
      ? { ...attribute, values: attribute.values.map((item) => ({ attributes: withoutOffsets(item.attributes) })) }
      : attribute,
  )

/** A recording for each SOP class, by the class's name. */
export const FOR_EACH_CLASS = {
  "12-lead-ecg": LEADS.map((lead) => signal(`ECG ${lead}`, 500)),
  "general-ecg": [
    ...LEADS.map((lead) => signal(lead, 500)),
    ...LEADS.map((lead) => signal(lead, 500, 21, { derived: true, group: "MEDIAN BEAT" })),
  ],
  "ambulatory-ecg": [signal("ECG V1", 128), signal("ECG V5", 128)],
  "general-32-bit-ecg": [signal("ECG II", 2000, 3, { sampleType: "int32", values: [-1e6, 0, 1e6] })],
  hemodynamic: [signal("ABP", 125, 50, { unit: "mmHg" }), signal("ECG II", 250)],
  "routine-scalp-eeg": [signal("EEG Fp1-F7", 256), signal("EEG Cz", 256), signal("ECG", 256)],
  "sleep-eeg": [signal("EEG C3-A2", 100), signal("Resp", 10), signal("EEG C4-A1", 100)],
  emg: [signal("EMG chin", 2000)],
  eog: [signal("EOG left", 100), signal("EOG right", 100)],
  respiratory: [signal("Resp", 25)],
  "multi-channel-respiratory": [signal("Resp chest", 25), signal("Resp abdomen", 25)],
  "body-position": [signal("Position", 1, 50, { unit: "" })],
}

/** Classes that no label suggests. */
export const ONLY_BY_NAME = {
  "cardiac-electrophysiology": [signal("His", 4000)],
  "basic-voice-audio": [signal("Voice", 8000, 51, { unit: "", sampleType: "uint8" })],
  "general-audio": [signal("Left", 44100), signal("Right", 44100)],
  "arterial-pulse": [signal("Pulse", 500)],
}
