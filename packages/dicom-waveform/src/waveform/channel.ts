import {
  type AttributeList,
  type Calibration,
  compact,
  continuous,
  ecgLeadOf,
  type Filters,
  isUsable,
  type Place,
  quoted,
  type Report,
  SignalHeader,
  setAttributes,
  tidy,
  tidyTime,
  type ValueRange,
} from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import { findByKeyword, getText, getValue, removeValues, withValues } from "../data-set/access.js"
import type { Keyword } from "../data-set/dictionary.js"
import { rules } from "../rules.js"
import { firstCode, firstMeaning, readCode, sameCode, unlessLocal } from "./codes.js"
import { corrected, takeCorrections } from "./exact.js"
import { type GroupFacts, withoutGroupLengths } from "./group.js"
import { bytesPerSample, decodeSample, EXPANDED_PADDING, expansionOf, sampleTypeOf } from "./interpretation.js"
import { DIFFERENTIAL, referenceCode } from "./sources.js"
import { readUnit } from "./units.js"

export const ChannelFields = Schema.Struct(
  Struct.pick(SignalHeader.fields, [
    "label",
    "unit",
    "sampleRate",
    "calibration",
    "code",
    "transducer",
    "filters",
    "group",
    "reference",
    "position",
    "impedance",
  ]),
)

export const CHANNEL_STRUCTURE: ReadonlyArray<Keyword> = [
  "ChannelLabel",
  "ChannelSourceSequence",
  "ChannelSensitivity",
  "ChannelSensitivityUnitsSequence",
  "ChannelSensitivityCorrectionFactor",
  "ChannelBaseline",
  "ChannelTimeSkew",
  "ChannelSampleSkew",
  "FilterLowFrequency",
  "FilterHighFrequency",
  "NotchFilterFrequency",
  "ChannelMinimumValue",
  "ChannelMaximumValue",
]

type Scale = Pick<SignalHeader, "calibration" | "unit" | "unitCode">
const UNSCALED: Scale = { calibration: { gain: 1, offset: 0 }, unit: "" }
const FACTORS = ["ChannelSensitivity", "ChannelSensitivityCorrectionFactor", "ChannelBaseline"] as const

/** PS3.3 C.10.9.1.4.2. Without a usable scale the samples have no unit, so that none passes for a measurement. */
function readScale(list: AttributeList, report: Report, place: (keyword: Keyword) => Place): Scale {
  for (const keyword of FACTORS) {
    const attribute = findByKeyword(list, keyword)
    if (!attribute || attribute.values.length === 0 || getValue(list, keyword) !== undefined) continue
    const text = "text" in attribute ? attribute.text?.[0] : undefined
    report(
      rules.calibration,
      `Found ${quoted(text ?? attribute.vr)}, expected a number; the samples are left unscaled`,
      place(keyword),
    )
    return UNSCALED
  }
  const [sensitivity, correction = 1, baseline = 0] = FACTORS.map((keyword) => getValue(list, keyword))
  if (sensitivity === undefined) return UNSCALED
  const calibration: Calibration = {
    gain: correction === 1 ? sensitivity : tidy(sensitivity * correction),
    offset: baseline,
  }
  if (isUsable(calibration)) {
    const disagree = (message: string): void =>
      report(rules.unitMeaning, message, place("ChannelSensitivityUnitsSequence"))
    return { calibration, ...readUnit(getValue(list, "ChannelSensitivityUnitsSequence"), disagree) }
  }
  report(
    rules.calibration,
    `Found the scale ${sensitivity} × ${correction}, expected one other than 0; the samples are left unscaled`,
    place("ChannelSensitivity"),
  )
  return UNSCALED
}

function readFilters(list: AttributeList): Filters | undefined {
  const hertz = (value = -1): number | undefined => (value >= 0 && Number.isFinite(value) ? value : undefined)
  // The two frequencies are the edges of the pass band, so the low one belongs to the high-pass filter.
  const filters = compact({
    highPass: hertz(getValue(list, "FilterLowFrequency")),
    lowPass: hertz(getValue(list, "FilterHighFrequency")),
    notch: hertz(getValue(list, "NotchFilterFrequency")),
  })
  return Object.keys(filters).length > 0 ? filters : undefined
}

function readRange(list: AttributeList, { interpretation }: GroupFacts): ValueRange | undefined {
  const [min, max] = (["ChannelMinimumValue", "ChannelMaximumValue"] as const).map((keyword) =>
    decodeSample(findByKeyword(list, keyword), interpretation),
  )
  return min !== undefined && max !== undefined && min <= max && !expansionOf(interpretation) ? { min, max } : undefined
}

/** The reference electrode, when the modifiers say that and nothing else. */
function readReference(list: AttributeList): string | undefined {
  const [first, second, ...more] = (getValue(list, "ChannelSourceModifiersSequence") ?? []).map((item) =>
    readCode(item.attributes),
  )
  const name = second?.meaning
  return name && more.length === 0 && sameCode(first, DIFFERENTIAL) && sameCode(second, referenceCode(name))
    ? name
    : undefined
}

function readOnset(list: AttributeList, { onset, hertz }: GroupFacts): number {
  const skewed = onset + (getValue(list, "ChannelTimeSkew") ?? (getValue(list, "ChannelSampleSkew") ?? 0) / hertz)
  return tidyTime(Math.abs(skewed) < 1e300 ? skewed : onset)
}

/** The signal as the standard attributes describe it. `fallback` names a channel that has no name. */
export function standardSignal(
  list: AttributeList,
  group: GroupFacts,
  fallback: string,
  report: Report,
  place: (keyword: Keyword) => Place,
): SignalHeader {
  const source = getValue(list, "ChannelSourceSequence")
  const code = unlessLocal(firstCode(source))
  const reference = readReference(list)
  const [measured, ...remeasured] = getValue(list, "ChannelImpedanceSequence") ?? []
  const ohms = measured && remeasured.length === 0 ? getValue(measured.attributes, "ImpedanceValue") : undefined
  const impedance = Number.isFinite(ohms) ? ohms : undefined
  const missing = group.padding !== undefined && expansionOf(group.interpretation) ? EXPANDED_PADDING : group.padding
  const fullWidth = getValue(list, "WaveformBitsStored") === 8 * bytesPerSample(group.interpretation)
  const rest = removeValues(withoutGroupLengths(list), [
    ...CHANNEL_STRUCTURE,
    ...(fullWidth ? ["WaveformBitsStored" as const] : []),
    ...(reference === undefined ? [] : ["ChannelSourceModifiersSequence" as const]),
  ])
  const circumstances =
    measured && impedance !== undefined
      ? [{ attributes: removeValues(measured.attributes, ["ImpedanceValue"]) }]
      : undefined
  const { calibration, unit, unitCode } = readScale(list, report, place)
  return {
    label:
      getText(list, "ChannelLabel") ??
      (code && ecgLeadOf({ label: "", code })?.name) ??
      firstMeaning(source) ??
      fallback,
    unit,
    unitCode,
    calibration,
    sampleRate: group.hertz,
    sampleCount: group.samples,
    sampleType: sampleTypeOf(group.interpretation),
    segments: continuous(group.samples, readOnset(list, group)),
    digitalRange: readRange(list, group),
    missingRange: missing === undefined ? missing : { min: missing, max: missing },
    code,
    filters: readFilters(list),
    group: group.label,
    derived: group.derived || undefined,
    reference,
    impedance,
    attributes:
      rest.length === 0
        ? group.attributes
        : setAttributes(
            circumstances ? withValues(rest, { ChannelImpedanceSequence: circumstances }) : rest,
            group.attributes,
          ),
  }
}

export function readChannel(
  given: AttributeList,
  group: GroupFacts,
  fallback: string,
  report: Report,
  place: (keyword: Keyword) => Place,
): SignalHeader {
  const [corrections, list] = takeCorrections(given, report)
  return corrected(ChannelFields, standardSignal(list, group, fallback, report, place), corrections, report)
}
