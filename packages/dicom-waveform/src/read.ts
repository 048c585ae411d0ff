import {
  type Attribute,
  catchThrown,
  compact,
  DecodeError,
  ignore,
  itemAt,
  once,
  quoted,
  type ReadContext,
  type Reader,
  type RecordingHeader,
  type Report,
  refusal,
  type SequenceItem,
  type Source,
  type Task,
  type Vr,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { findByKeyword, getText, getValue } from "./data-set/access.js"
import { type Extent, isDeferred } from "./data-set/deferred.js"
import { nameOf } from "./data-set/dictionary.js"
import { PIXEL_DATA, WAVEFORM_DATA } from "./data-set/implicit-vr.js"
import { type FileOptions, type ParsedFile, readFile, scanItems } from "./data-set/read-file.js"
import { checkAttributes } from "./iod/check-attributes.js"
import { checkDataSet } from "./iod/check-data-set.js"
import { checkItem } from "./iod/check-modules.js"
import { sopClassOf } from "./iod/sop-classes.js"
import { ANNOTATION, WAVEFORM_ANNOTATION } from "./iod/waveform-modules.js"
import type { DicomWaveformReadOptions } from "./options.js"
import { rules } from "./rules.js"
import { addEvents, type Events } from "./waveform/annotation.js"
import { readChannel } from "./waveform/channel.js"
import { checkBitsStored } from "./waveform/check-bits.js"
import { takeCorrections } from "./waveform/exact.js"
import { type Group, readGroup } from "./waveform/group.js"
import { readInstance } from "./waveform/instance.js"
import { type References, referencesOf } from "./waveform/references.js"
import { type ChannelPlace, sampleReader } from "./waveform/samples.js"
import { fingerprintOf, readOrder } from "./waveform/signal-order.js"

type Context = ReadContext<DicomWaveformReadOptions>

const ANNOTATIONS = "0040B020"
/** More annotations than this stay in the file, and are later read item by item. */
const MANY_ANNOTATION_BYTES = 2 ** 16

const defer = (tag: string, vr: Vr, length: number): boolean =>
  vr === "SQ" ? tag === ANNOTATIONS && length > MANY_ANNOTATION_BYTES : tag === WAVEFORM_DATA || tag === PIXEL_DATA

function noWaveform({ attributes, meta }: ParsedFile): DecodeError {
  const uid = getText(attributes, "SOPClassUID") ?? getText(meta, "MediaStorageSOPClassUID")
  const modality = getText(attributes, "Modality")
  const facts = [
    modality && `modality ${quoted(modality)}`,
    uid && `SOP class ${sopClassOf(uid)?.name ?? quoted(uid)}`,
  ].filter(Boolean)
  const message = `Found a DICOM object${facts.length > 0 ? ` (${facts.join(", ")})` : ""} with no waveform, expected a Waveform Sequence`
  return refusal(
    rules.noWaveform,
    message,
    sopClassOf(uid) ? { fix: "The file is incomplete. Copy it again from where it was recorded." } : {},
  )
}

/** A group that cannot be read is reported and left out, as long as another can. */
function readGroups(file: ParsedFile, report: Report): Array<Group | undefined> {
  const results = (getValue(file.attributes, "WaveformSequence") ?? []).map((item, index) => {
    try {
      return readGroup(item, index, report)
    } catch (error) {
      if (error instanceof DecodeError) return error
      throw error
    }
  })
  if (results.every((result) => result instanceof DecodeError)) throw results[0] ?? noWaveform(file)
  return results.map((result) => {
    if (!(result instanceof DecodeError)) return result
    report(rules.multiplexGroup, `${result.message}; the group is left out`, {
      path: result.path,
      offset: result.offset,
    })
    return undefined
  })
}

/** Deferred values that are no group's samples, such as an image beside the waveform, are not part of the model. */
const loadedOnly = (list: ReadonlyArray<Attribute>, report: Report): Attribute[] =>
  list.flatMap((attribute): Attribute[] => {
    if (isDeferred(attribute)) {
      const { offset, length } = attribute.deferred
      report(rules.leftOut, `Found ${length} bytes that are no multiplex group's samples, and left them out`, {
        path: nameOf(attribute.tag),
        offset,
      })
      return []
    }
    return attribute.vr === "SQ"
      ? [
          {
            ...attribute,
            values: attribute.values.map((item) => ({ ...item, attributes: loadedOnly(item.attributes, report) })),
          },
        ]
      : [attribute]
  })

function toModel(file: ParsedFile, groups: ReadonlyArray<Group | undefined>, report: Report) {
  const [corrections, list] = takeCorrections(file.attributes, report)
  const stored = groups.flatMap(
    (group) => group?.channels.map((_, channel): ChannelPlace => ({ group, channel })) ?? [],
  )
  const order = readOrder(stored.length, corrections, report)
  const places = order.map((at) => itemAt(stored, at))
  const signals = places.map(({ group, channel }, index) => {
    const { attributes, offset } = itemAt(group.channels, channel)
    const place = (keyword: string) => ({
      path: `WaveformSequence[${group.index}].ChannelDefinitionSequence[${channel}].${keyword}`,
      offset,
    })
    const signal = readChannel(attributes, group, `Channel ${itemAt(order, index) + 1}`, report, place)
    return signal.attributes.length === 0 ? signal : { ...signal, attributes: loadedOnly(signal.attributes, report) }
  })
  const instance = readInstance(list, corrections, report)
  const version = sopClassOf(getText(list, "SOPClassUID") ?? getText(file.meta, "MediaStorageSOPClassUID"))?.name
  const origin = compact({
    format: "dicom-waveform",
    version,
    layout: { fingerprint: fingerprintOf(signals), groups: groups.length },
  })
  const header: RecordingHeader = { ...instance, attributes: loadedOnly(instance.attributes, report), signals, origin }
  const members = groups.map((group) => group && { onset: group.onset, signals: group.channels.map(() => 0) })
  for (const [index, { group, channel }] of places.entries()) members[group.index]?.signals.splice(channel, 1, index)
  return { header, places, references: referencesOf(header, members) }
}

function eachAnnotation(
  file: ParsedFile,
  options: FileOptions,
  visit: (item: SequenceItem, index: number) => void,
): Task<void> {
  const sequence = findByKeyword(file.attributes, "WaveformAnnotationSequence")
  if (sequence?.vr !== "SQ") return Effect.void
  return isDeferred(sequence)
    ? scanItems(file, sequence, options, visit)
    : Effect.sync(() => sequence.values.forEach(visit))
}

const readEvents = (file: ParsedFile, references: References, context: Context): Task<Events> =>
  Effect.suspend(() => {
    const events: Events = { annotations: [], measurements: [] }
    const add = (item: SequenceItem, index: number): void =>
      addEvents(
        events,
        { ...item, attributes: loadedOnly(item.attributes, context.report) },
        index,
        references,
        context.report,
      )
    return Effect.as(eachAnnotation(file, context, add), events)
  })

/** Parses once more, this time noting where each element lies, which opening has no use for. */
const check = Effect.fnUntraced(function* (source: Source, context: Context) {
  const places = new WeakMap<Attribute, Extent>()
  const checker = { report: context.report, places }
  const options = { ...context, report: ignore, places }
  const file = yield* readFile(source, { ...options, defer })
  const sequence = findByKeyword(file.attributes, "WaveformAnnotationSequence")
  checkDataSet(file, context.options.modules ?? [], checker)
  if (!sequence || !isDeferred(sequence)) return
  yield* eachAnnotation(file, { ...options, places: undefined }, (item, index) => {
    const path = `WaveformAnnotationSequence[${index}]`
    checkAttributes(item.attributes, path, checker)
    checkItem(item, ANNOTATION, path, { ...checker, top: file.attributes, module: WAVEFORM_ANNOTATION.name })
  })
})

export const read: (source: Source, context: Context) => Task<Reader> = Effect.fnUntraced(function* (source, context) {
  const file = yield* readFile(source, { ...context, defer })
  const groups = readGroups(file, context.report)
  const { header, places, references } = toModel(file, groups, context.report)
  const events = once(catchThrown(readEvents(file, references, context)))
  const samples = sampleReader(
    file.source,
    groups.filter((group) => group !== undefined),
    places,
  )
  return {
    header,
    samples,
    annotations: Effect.map(events, ({ annotations }) => annotations),
    measurements: Effect.map(events, ({ measurements }) => measurements),
    check: Effect.andThen(check(source, context), () => checkBitsStored({ header, samples }, context.report)),
  }
})
