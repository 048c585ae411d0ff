import type { Attribute, AttributeList, Filters, Patient, RecordingHeader, SignalHeader } from "@biowave/core"
import { compact, type Report, tidy } from "@biowave/core/codec"
import { neuroscanAttributes, unlessZero } from "./attributes.js"
import type { Content, Context, Kind } from "./content.js"
import { startOf } from "./date.js"
import { ELECTRODE } from "./fields.js"
import { electrodeOffset } from "./header.js"
import type { NeuroscanHeader } from "./native.js"
import { rules } from "./rules.js"

/** Counts of the first 12-bit converter per volt. */
const COUNTS_PER_UNIT = 204.8
const UNSCALED = { unit: "", calibration: { gain: 1, offset: 0 } }

const SEXES: Readonly<Record<string, Patient["sex"]>> = { F: "female", M: "male" }
const HANDS: Readonly<Record<string, Patient["handedness"]>> = { R: "right", L: "left", M: "both" }

const stated = (text: string): string | undefined => (/^\s*(unspecified)?$/i.test(text) ? undefined : text.trim())
const listed = (text: string): string[] | undefined => (stated(text) ? [text.trim()] : undefined)

function scaleOf(header: NeuroscanHeader, index: number, kind: Kind, report: Report): typeof UNSCALED {
  const { sensitivity = 0, calibration = 0, baseline = 0, sweeps = 0 } = header.electrodes[index] ?? {}
  const gain =
    kind === "average"
      ? calibration / (sweeps || header.acceptedSweeps || header.sweeps)
      : (sensitivity * calibration) / COUNTS_PER_UNIT
  if (Number.isFinite(gain) && gain !== 0) {
    return { unit: "µV", calibration: { gain, offset: kind === "average" ? 0 : 0 - baseline * gain } }
  }
  const place = { path: `signals[${index}]`, offset: electrodeOffset(index) + ELECTRODE.offsetOf("calibration") }
  report(rules.calibration, `Found a scale of ${gain} µV per step, expected a number other than 0`, place)
  return UNSCALED
}

/** 0 is what the header holds when nothing was entered, so it does not mean "off". */
function filtersOf({ highPass, lowPass }: NeuroscanHeader): Filters | undefined {
  const corner = (hertz: number): number | undefined => (hertz > 0 && hertz < Infinity ? tidy(hertz, 7) : undefined)
  const filters = compact({ highPass: corner(highPass), lowPass: corner(lowPass) })
  return Object.keys(filters).length > 0 ? filters : undefined
}

function signalsOf(header: NeuroscanHeader, kind: Kind, content: Content, report: Report): SignalHeader[] {
  const common = { ...content.storage, sampleRate: header.rate, derived: kind === "average" || undefined }
  const signals: SignalHeader[] = header.electrodes.map(({ label, bad, skip, screenX, screenY, sweeps }, index) =>
    compact({
      label: label.trim(),
      ...common,
      ...scaleOf(header, index, kind, report),
      filters: filtersOf(header),
      reference: stated(header.reference),
      attributes: neuroscanAttributes.set([], {
        bad: unlessZero(bad),
        skip: unlessZero(skip),
        screenPosition: screenX || screenY ? [screenX, screenY] : undefined,
        sweeps: kind === "average" ? [sweeps] : undefined,
      }),
    }),
  )
  const variances = content.variances ? signals : []
  return signals.concat(
    variances.map(({ label }) => ({ label: `${label} variance`, ...common, ...UNSCALED, attributes: [] })),
  )
}

function standardAttributes({ referral, doctor, age }: NeuroscanHeader): AttributeList {
  const person = (tag: string, name: string): Attribute[] =>
    stated(name) ? [{ tag, vr: "PN", values: [name.trim()] }] : []
  const years: Attribute = { tag: "00101010", vr: "AS", values: [`${String(age).padStart(3, "0")}Y`] }
  return [...person("00080090", referral), ...person("00081050", doctor), ...(age > 0 && age < 150 ? [years] : [])]
}

export function toModel(header: NeuroscanHeader, kind: Kind, content: Content, context: Context): RecordingHeader {
  const start = startOf(header, context)
  return compact({
    start,
    patient: compact({
      id: stated(header.patientId),
      name: stated(header.patientName),
      sex: SEXES[header.sex.toUpperCase()],
      handedness: HANDS[header.hand.toUpperCase()],
    }),
    equipment: {},
    study: compact({
      description: stated(header.sessionLabel),
      technician: stated(header.operator),
      institution: stated(header.hospital),
    }),
    signals: signalsOf(header, kind, content, context.report),
    attributes: neuroscanAttributes.set(standardAttributes(header), {
      medication: listed(header.medication),
      classification: listed(header.classification),
      state: listed(header.state),
      unreadDate: start ? undefined : listed(`${header.date} ${header.time}`),
      sweepCounts: kind === "continuous" ? undefined : [header.acceptedSweeps, header.rejectedSweeps],
    }),
    origin: { format: "neuroscan", version: kind },
  })
}
