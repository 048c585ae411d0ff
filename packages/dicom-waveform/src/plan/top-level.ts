import { type AttributeList, type RecordingHeader, type SequenceItem, setAttributes } from "@biowave/core/codec"
import { findByKeyword, getText, getValue, removeValues, withValues } from "../data-set/access.js"
import { newUid } from "../data-set/uid.js"
import { CONTENT_VALUES } from "../iod/macros.js"
import { modulesOf } from "../iod/sop-classes.js"
import { dateOf, timeOf, UNKNOWN_START } from "../waveform/date-time.js"
import { withCorrections } from "../waveform/exact.js"
import { instanceCorrections, instanceValues, UNKNOWN, withoutTyped } from "../waveform/instance.js"
import { fingerprintOf, orderCorrections } from "../waveform/signal-order.js"
import type { Layout } from "./choose-class.js"
import { groupAttributes } from "./groups.js"
import { conformToModules, sanitised } from "./repair.js"

/** Older files have no Value Type in the acquisition context. The value that is present tells it. */
function withValueType({ attributes }: SequenceItem): SequenceItem {
  const implied = Object.entries(CONTENT_VALUES).find(([, keyword]) => findByKeyword(attributes, keyword))?.[0]
  return { attributes: withValues(attributes, { ValueType: getText(attributes, "ValueType") ?? implied }) }
}

/** What the recording brought along, less what no longer holds for the file that is being written. */
function carriedAttributes(
  header: RecordingHeader,
  { sop, groups }: Layout,
  order: ReadonlyArray<number>,
): AttributeList {
  const list = sanitised(withoutTyped(header.attributes))
  const { fingerprint, groups: groupsRead = groups.length } = header.origin?.layout ?? {}
  const edited = fingerprint !== undefined && fingerprint !== fingerprintOf(header.signals)
  const reclassed = (getText(list, "SOPClassUID") ?? sop.uid) !== sop.uid
  const renumbered =
    edited ||
    order.length !== header.signals.length ||
    order.some((channel, at) => channel !== at) ||
    groupsRead !== groups.length
  const current = removeValues(list, [
    // Archives take two files of one SOP Instance UID for the same, and keep one.
    ...(edited || reclassed ? (["SOPInstanceUID", "InstanceCreationDate", "InstanceCreationTime"] as const) : []),
    ...(renumbered ? (["WaveformPresentationGroupSequence", "SynchronizationChannel"] as const) : []),
    // All instances of a series have one modality.
    ...((getText(list, "Modality") ?? sop.modality) === sop.modality
      ? []
      : (["SeriesInstanceUID", "SOPInstanceUID"] as const)),
  ])
  return withValues(current, {
    AcquisitionContextSequence: getValue(current, "AcquisitionContextSequence")?.map(withValueType),
  })
}

const defaultsFor = ({ start = UNKNOWN_START }: RecordingHeader): AttributeList =>
  withValues([], {
    SOPInstanceUID: newUid(),
    StudyInstanceUID: newUid(),
    SeriesInstanceUID: newUid(),
    InstanceNumber: 1,
    ContentDate: dateOf(start),
    ContentTime: timeOf(start),
    Manufacturer: UNKNOWN,
    ManufacturerModelName: UNKNOWN,
    DeviceSerialNumber: UNKNOWN,
    SoftwareVersions: [UNKNOWN],
    DeidentificationMethod: [UNKNOWN],
    SynchronizationFrameOfReferenceUID: newUid(),
    SynchronizationTrigger: "NO TRIGGER",
    AcquisitionTimeSynchronized: "N",
    MultiplexGroupTimeOffset: 0,
  })

/** The data set without its annotations. `order` is as `readOrder` gives it. */
export function topLevelAttributes(
  header: RecordingHeader,
  layout: Layout,
  order: ReadonlyArray<number>,
): AttributeList {
  const { sop, groups } = layout
  const carried = carriedAttributes(header, layout, order)
  // Archives list studies by their date, so a study that begins here gets the recording's.
  const start = findByKeyword(carried, "StudyInstanceUID") ? undefined : header.start
  const unlessCarried = withValues([], {
    StudyDate: start && dateOf(start),
    StudyTime: start && timeOf(start),
    AcquisitionContextSequence: null,
    // With no body part named, nothing says that it is unpaired. The modules remove this again where it is.
    Laterality: findByKeyword(carried, "BodyPartExamined") ? undefined : null,
  })
  const list = withValues(setAttributes(unlessCarried, carried), {
    ...instanceValues(header),
    SOPClassUID: sop.uid,
    Modality: sop.modality,
    WaveformSequence: groups.map((group) => ({ attributes: groupAttributes(group) })),
  })
  const complete = conformToModules(list, modulesOf(sop, list), defaultsFor(header))
  return withCorrections(complete, { ...instanceCorrections(header), ...orderCorrections(order) })
}
