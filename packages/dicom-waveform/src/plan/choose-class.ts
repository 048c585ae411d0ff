import {
  ArgumentError,
  EncodeError,
  groupBy,
  itemAt,
  maxOf,
  quoted,
  type Reader,
  type RecordingHeader,
  type RunOptions,
  type Storage,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { getText } from "../data-set/access.js"
import { brokenLimits } from "../iod/content-limits.js"
import { SOP_CLASSES, type SopClass, sopClassOf } from "../iod/sop-classes.js"
import { bytesPerSample, type Interpretation } from "../waveform/interpretation.js"
import { kindOf } from "../waveform/sources.js"
import { type Bundle, bundlesOf, inParts, type Member } from "./bundles.js"
import { COST, type PlanStorage, storagePlanner } from "./storage.js"

export interface PlannedChannel extends Member {
  readonly storage: Storage
}

export interface PlannedGroup extends Omit<Bundle, "members"> {
  readonly channels: ReadonlyArray<PlannedChannel>
  readonly interpretation: Interpretation
  readonly padding: number | undefined
  readonly cost: number
}

export interface Layout {
  readonly sop: SopClass
  readonly groups: ReadonlyArray<PlannedGroup>
}

const MOST_BYTES = 2 ** 32 - 2
const MOST_CHANNELS = 0xffff

const CLASSES_BY_KIND = new Map<string | undefined, ReadonlyArray<string>>([
  ["eeg", ["routine-scalp-eeg", "sleep-eeg"]],
  ["ecg", ["12-lead-ecg", "general-ecg", "ambulatory-ecg", "general-32-bit-ecg"]],
  ["pressure", ["hemodynamic"]],
  ["emg", ["emg"]],
  ["eog", ["eog"]],
  ["respiration", ["respiratory", "multi-channel-respiratory"]],
  ["position", ["body-position"]],
])

/** DICOM has no class for signals of any kind. These two limit neither rates nor sources. */
const LAST_RESORT = ["routine-scalp-eeg", "sleep-eeg"]

const classesNamed = (names: ReadonlyArray<string | undefined>): SopClass[] => [
  ...new Set(names.flatMap((name) => sopClassOf(name) ?? [])),
]

/** The source's own class, and then those that its signals suggest. */
function suitedClasses({ signals, attributes, origin }: RecordingHeader): SopClass[] {
  const kinds = signals.map((signal) => (origin?.format === "scp-ecg" ? "ecg" : kindOf(signal)))
  const byCount = [
    ...groupBy(
      kinds.filter((kind) => CLASSES_BY_KIND.has(kind)),
      (kind) => kind,
    ),
  ].sort((a, b) => b[1].length - a[1].length)
  // EEG and pressure classes are meant to hold an ECG too, but not the other way round.
  const leading = ["eeg", "pressure"].find((kind) => kinds.includes(kind))
  const commonest = byCount.find(([, own]) => 3 * own.length >= kinds.length)?.[0]
  const names = [leading, commonest].flatMap((kind) => CLASSES_BY_KIND.get(kind) ?? [])
  const onlyLeads = kinds.every((kind) => kind === "ecg")
  return classesNamed([
    getText(attributes, "SOPClassUID"),
    ...names.filter((name) => onlyLeads || name !== "12-lead-ecg"),
  ])
}

/** The groups of a recording in a class, or the limits that it breaks. */
const tryClass = Effect.fnUntraced(function* (sop: SopClass, bundles: ReadonlyArray<Bundle>, planStorage: PlanStorage) {
  const broken = (parts: ReadonlyArray<{ hertz: number; samples: number; channels: number }>): string[] =>
    brokenLimits(sop, parts).map(({ message }) => message)
  const most = Math.min(MOST_CHANNELS, Math.max(...[sop.channels ?? Infinity].flat()))
  const shapes = (size: number) =>
    bundles.flatMap((bundle) => inParts(bundle.members, size).map(({ length }) => ({ ...bundle, channels: length })))
  // Too many channels are spread over several groups. If that does not help, the plain facts make the clearer message.
  const [spread, plain] = [broken(shapes(most)), broken(shapes(MOST_CHANNELS))]
  if (spread.length > 0) return plain.length > 0 ? plain : spread
  const groups: PlannedGroup[] = []
  for (const { members, ...timing } of bundles) {
    const { storages, ...coding } = yield* planStorage({ members, ...timing }, sop.interpretations)
    const bytes = timing.samples * bytesPerSample(coding.interpretation)
    if (bytes > MOST_BYTES) return [`${bytes} bytes in a channel with its gaps filled, expected less than 4 GiB`]
    const channels = members.map((member, at) => ({ ...member, storage: itemAt(storages, at) }))
    for (const part of inParts(channels, Math.min(most, Math.floor(MOST_BYTES / bytes))))
      groups.push({ ...timing, ...coding, channels: part })
  }
  const afterSplit = broken(groups.map((group) => ({ ...group, channels: group.channels.length })))
  return afterSplit.length > 0
    ? afterSplit.map((message) => `${message}, as a group holds less than 4 GiB`)
    : { sop, groups }
})

function namedClass(name: string): SopClass {
  const sop = sopClassOf(name)
  if (sop) return sop
  const names = SOP_CLASSES.map((known) => known.name).join(", ")
  throw new ArgumentError({
    message: `Found the SOP class ${quoted(name)}, expected a waveform class's UID or one of ${names}`,
  })
}

const costOf = (layout: Layout | undefined): number => (layout ? maxOf(layout.groups, ({ cost }) => cost) : Infinity)

/** The first class that holds the samples untouched, or else the one that changes them least. */
export const chooseLayout = (reader: Reader, asked: string | undefined, run: RunOptions): Task<Layout> =>
  Effect.gen(function* () {
    const suited = asked === undefined ? suitedClasses(reader.header) : [namedClass(asked)]
    const bundles = bundlesOf(reader.header.signals)
    if (bundles.length === 0)
      return yield* new EncodeError({ message: "Found no samples, and a DICOM waveform needs at least one" })
    const planStorage = storagePlanner(reader, run)
    let best: Layout | undefined
    let broken: ReadonlyArray<string> = []
    for (const sop of new Set([...suited, ...(asked === undefined ? classesNamed(LAST_RESORT) : [])])) {
      // A class of the wrong kind is worth it only to avoid rounding.
      if (costOf(best) <= (suited.includes(sop) ? COST.untouched : COST.shifted)) break
      const result = yield* tryClass(sop, bundles, planStorage)
      if (Array.isArray(result)) broken = result
      else if (costOf(result) < costOf(best)) best = result
    }
    const subject = asked === undefined ? "any DICOM waveform class" : "that SOP class"
    return (
      best ??
      (yield* new EncodeError({
        message: `The recording does not fit ${subject}: found ${[...new Set(broken)].slice(0, 4).join("; ")}`,
      }))
    )
  })
