import type { AttributeList } from "@biowave/core/codec"
import { getText, getValue } from "../data-set/access.js"
import type { Interpretation } from "../waveform/interpretation.js"
import {
  ACQUISITION_CONTEXT,
  ENHANCED_EQUIPMENT,
  GENERAL_EQUIPMENT,
  GENERAL_SERIES,
  GENERAL_STUDY,
  OPTIONAL_MODULES,
  PATIENT,
  SOP_COMMON,
  SYNCHRONIZATION,
} from "./common-modules.js"
import type { DicomModule } from "./module.js"
import { WAVEFORM, WAVEFORM_ANNOTATION, WAVEFORM_IDENTIFICATION } from "./waveform-modules.js"

export type Limit = "groups" | "channels" | "allChannels" | "samples" | "hertz" | "interpretations"

/** A waveform SOP class and what its IOD asks for: PS3.3 A.34. A limit that is absent does not apply. */
export interface SopClass {
  /** As the `sopClass` option takes it. */
  readonly name: string
  readonly uid: string
  readonly modality: string
  readonly interpretations: ReadonlyArray<Interpretation>
  readonly groups?: number
  /** In each group: the most, or the counts that are allowed. */
  readonly channels?: number | ReadonlyArray<number>
  readonly allChannels?: number
  /** In each channel. */
  readonly samples?: number
  readonly hertz?: readonly [min: number, max: number]
  /** Limits known only from secondary sources. The writer keeps to them, and breaking one is a warning. */
  readonly unconfirmed?: ReadonlyArray<Limit>
  /** `original`: required when any group is ORIGINAL. */
  readonly synchronization?: "required" | "original"
  readonly enhancedEquipment?: true
  readonly optionalContext?: true
}

const sopClass = (
  name: string,
  suffix: string,
  modality: string,
  facts: Omit<SopClass, "name" | "uid" | "modality">,
): SopClass => ({
  name,
  uid: `1.2.840.10008.5.1.4.1.1.9.${suffix}`,
  modality,
  ...facts,
})

const SYNCHRONISED = {
  synchronization: "required",
  enhancedEquipment: true,
  interpretations: ["SB", "SS"],
  groups: 1,
} as const
const NEUROPHYSIOLOGY = { enhancedEquipment: true, optionalContext: true, interpretations: ["SS", "SL"] } as const

export const SOP_CLASSES: ReadonlyArray<SopClass> = [
  sopClass("12-lead-ecg", "1.1", "ECG", {
    interpretations: ["SS"],
    groups: 5,
    channels: 13,
    allChannels: 13,
    samples: 16384,
    hertz: [200, 1000],
  }),
  sopClass("general-ecg", "1.2", "ECG", { interpretations: ["SS"], groups: 4, channels: 24, hertz: [200, 1000] }),
  sopClass("ambulatory-ecg", "1.3", "ECG", {
    interpretations: ["SB", "SS"],
    groups: 1,
    channels: 12,
    hertz: [50, 1000],
    optionalContext: true,
  }),
  sopClass("general-32-bit-ecg", "1.4", "ECG", {
    interpretations: ["SS", "SL"],
    groups: 4,
    channels: 24,
    enhancedEquipment: true,
  }),
  sopClass("hemodynamic", "2.1", "HD", {
    interpretations: ["SS"],
    groups: 4,
    channels: 8,
    hertz: [0, 400],
    synchronization: "original",
  }),
  sopClass("cardiac-electrophysiology", "3.1", "EPS", {
    interpretations: ["SS"],
    groups: 4,
    hertz: [0, 20000],
    synchronization: "original",
  }),
  sopClass("basic-voice-audio", "4.1", "AU", {
    interpretations: ["UB", "MB", "AB"],
    groups: 1,
    channels: 2,
    hertz: [8000, 8000],
  }),
  sopClass("general-audio", "4.2", "AU", {
    ...SYNCHRONISED,
    channels: 2,
    hertz: [0, 44100],
    unconfirmed: ["groups", "channels", "hertz", "interpretations"],
  }),
  sopClass("arterial-pulse", "5.1", "HD", { ...SYNCHRONISED, channels: 1, hertz: [0, 600] }),
  sopClass("respiratory", "6.1", "RESP", { ...SYNCHRONISED, channels: 1, hertz: [0, 100] }),
  sopClass("multi-channel-respiratory", "6.2", "RESP", NEUROPHYSIOLOGY),
  sopClass("routine-scalp-eeg", "7.1", "EEG", {
    interpretations: ["SS", "SL"],
    groups: 1,
    channels: 64,
    enhancedEquipment: true,
  }),
  sopClass("emg", "7.2", "EMG", { ...NEUROPHYSIOLOGY, channels: 64 }),
  sopClass("eog", "7.3", "EOG", { ...NEUROPHYSIOLOGY, channels: [2, 4], unconfirmed: ["channels"] }),
  sopClass("sleep-eeg", "7.4", "EEG", { ...NEUROPHYSIOLOGY, channels: 64, unconfirmed: ["channels"] }),
  sopClass("body-position", "8.1", "POS", {
    ...NEUROPHYSIOLOGY,
    interpretations: ["UB", "SS"],
    unconfirmed: ["interpretations"],
  }),
]

const folded = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "")

/** By UID, or by name in any letter case and with any separators. */
export const sopClassOf = (nameOrUid: string | undefined): SopClass | undefined =>
  nameOrUid === undefined
    ? undefined
    : SOP_CLASSES.find(({ name, uid }) => [uid, folded(name)].includes(folded(nameOrUid)))

const needsSynchronization = ({ synchronization }: SopClass, hasOriginal: boolean): boolean =>
  synchronization === "required" || (synchronization === "original" && hasOriginal)

/** The modules of a class. Without one, those that all waveform IODs share. */
export function modulesOf(sop: SopClass | undefined, list: AttributeList): DicomModule[] {
  const groups = getValue(list, "WaveformSequence") ?? []
  const hasOriginal = groups.some(({ attributes }) => getText(attributes, "WaveformOriginality") === "ORIGINAL")
  return [
    PATIENT,
    GENERAL_STUDY,
    GENERAL_SERIES,
    ...OPTIONAL_MODULES,
    { ...SYNCHRONIZATION, required: sop !== undefined && needsSynchronization(sop, hasOriginal) },
    sop?.enhancedEquipment ? ENHANCED_EQUIPMENT : GENERAL_EQUIPMENT,
    WAVEFORM_IDENTIFICATION,
    WAVEFORM,
    { ...ACQUISITION_CONTEXT, required: sop !== undefined && !sop.optionalContext },
    WAVEFORM_ANNOTATION,
    SOP_COMMON,
  ]
}
