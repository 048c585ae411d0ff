import type { ValidationResult } from "@biowave/core"
import { type AttributeList, decodeArgument, diagnosticLog, quoted } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import { getText, getValue } from "../data-set/access.js"
import { checkedDataSet, type DataSet } from "../data-set/data-set.js"
import { rules } from "../rules.js"
import { interpretationNamed } from "../waveform/interpretation.js"
import { type Checker, checkAttributes } from "./check-attributes.js"
import { checkModules } from "./check-modules.js"
import { brokenLimits } from "./content-limits.js"
import { DicomModule } from "./module.js"
import { modulesOf, type SopClass, sopClassOf } from "./sop-classes.js"

/** PS3.10 table 7.1-1. */
const FILE_META: DicomModule = {
  name: "File Meta Information",
  attributes: {
    FileMetaInformationGroupLength: "1",
    FileMetaInformationVersion: "1",
    MediaStorageSOPClassUID: "1",
    MediaStorageSOPInstanceUID: "1",
    TransferSyntaxUID: "1",
    ImplementationClassUID: "1",
  },
}

function checkMeta(meta: AttributeList, attributes: AttributeList, checker: Checker): void {
  checkAttributes(meta, "", checker, true)
  checkModules(meta, [FILE_META], checker)
  if (getValue(attributes, "DirectoryRecordSequence")) return
  for (const keyword of ["SOPClassUID", "SOPInstanceUID"] as const) {
    const path = `MediaStorage${keyword}` as const
    const [stated, own] = [getText(meta, path), getText(attributes, keyword)]
    if (stated && stated !== own)
      checker.report(
        rules.fileMeta,
        `Found ${quoted(stated)}, expected the data set's ${keyword} ${quoted(own ?? "")}`,
        { path },
      )
  }
}

function checkLimits(sop: SopClass, list: AttributeList, { report }: Checker): void {
  const modality = getText(list, "Modality")
  if (modality && modality !== sop.modality)
    report(rules.contentLimit, `Found ${quoted(modality)}, expected ${sop.modality} in ${sop.name}`, {
      path: "Modality",
    })
  const shapes = (getValue(list, "WaveformSequence") ?? []).map(({ attributes }) => ({
    channels: getValue(attributes, "NumberOfWaveformChannels"),
    samples: getValue(attributes, "NumberOfWaveformSamples"),
    hertz: getValue(attributes, "SamplingFrequency"),
    interpretation: interpretationNamed(getText(attributes, "WaveformSampleInterpretation")),
  }))
  for (const { limit, path, message } of brokenLimits(sop, shapes)) {
    // With the limit in the path, two that one attribute breaks are not folded into one.
    const place = { path: limit === "allChannels" ? `${path}[0].ChannelDefinitionSequence` : path }
    report(sop.unconfirmed?.includes(limit) ? rules.likelyContentLimit : rules.contentLimit, `Found ${message}`, place)
  }
}

function checkSampleAttributes(list: AttributeList, { report }: Checker): void {
  for (const [index, { attributes, offset }] of (getValue(list, "WaveformSequence") ?? []).entries()) {
    const path = `WaveformSequence[${index}]`
    const [allocated = 64, samples = Infinity] = [
      getValue(attributes, "WaveformBitsAllocated"),
      getValue(attributes, "NumberOfWaveformSamples"),
    ]
    const trigger = getValue(attributes, "TriggerSamplePosition") ?? 1
    if (trigger < 1 || trigger > Math.max(1, samples)) {
      report(rules.samplePosition, `Found ${trigger}, expected 1 to ${samples}`, {
        path: `${path}.TriggerSamplePosition`,
        offset,
      })
    }
    for (const [at, channel] of (getValue(attributes, "ChannelDefinitionSequence") ?? []).entries()) {
      const stored = getValue(channel.attributes, "WaveformBitsStored") ?? allocated
      if (stored >= 1 && stored <= allocated) continue
      const place = { path: `${path}.ChannelDefinitionSequence[${at}].WaveformBitsStored`, offset: channel.offset }
      report(rules.sampleBits, `Found ${stored} bits stored, expected 1 to ${allocated}`, place)
    }
  }
}

/** Checks every attribute, the modules and limits of a waveform's class, and the caller's own modules. */
export function checkDataSet(
  { meta = [], attributes }: DataSet,
  modules: ReadonlyArray<DicomModule>,
  checker: Checker,
): void {
  if (meta.length > 0) checkMeta(meta, attributes, checker)
  checkAttributes(attributes, "", checker)
  const uid = getText(attributes, "SOPClassUID") ?? getText(meta, "MediaStorageSOPClassUID")
  const sop = sopClassOf(uid)
  if (sop) {
    checkModules(attributes, modulesOf(sop, attributes), checker)
    checkLimits(sop, attributes, checker)
  } else if (getValue(attributes, "WaveformSequence")) {
    if (uid)
      checker.report(rules.sopClass, `Found ${quoted(uid)}, expected a waveform SOP class`, { path: "SOPClassUID" })
    // An image can carry a waveform. It then has the modules of its own class, and not those that identify one.
    const shared = modulesOf(undefined, attributes).filter(({ name }) => !uid || name !== "Waveform Identification")
    checkModules(attributes, shared, checker)
  }
  checkSampleAttributes(attributes, checker)
  checkModules(attributes, modules, checker)
}

/**
 * Checks the attributes of any data set, the modules and limits of a waveform's SOP class, and modules of your own.
 * The IODs of other objects are not checked.
 *
 * @example
 * const { valid, diagnostics } = validateDataSet(dataSet, { modules: [{ name: "Intake", attributes: { PatientID: "1" } }] })
 */
export function validateDataSet(
  dataSet: DataSet,
  options: { readonly modules?: ReadonlyArray<DicomModule> | undefined } = {},
): Omit<ValidationResult, "format"> {
  const { report, list } = diagnosticLog()
  checkDataSet(checkedDataSet(dataSet), decodeArgument(Schema.Array(DicomModule), options.modules ?? [], "modules"), {
    report,
  })
  const diagnostics = ["error", "warning", "info"].flatMap((rank) => list().filter(({ severity }) => severity === rank))
  return { valid: diagnostics.every(({ severity }) => severity !== "error"), diagnostics }
}
