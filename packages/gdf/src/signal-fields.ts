import type { Filters, SignalHeader } from "@biowave/core"
import {
  compact,
  encodeUtf8,
  formatFilterText,
  parseFilterText,
  standardUnit,
  unitFactor,
  unitFromMdc,
  unitOf,
} from "@biowave/core/codec"
import { gdfAttributes } from "./attributes.js"
import type { SignalFields } from "./header.js"

const UNIT_BYTES = 6
const PREFIX_BITS = 0x1f
const OLD_TESLA = 65504
const TESLA = 8192
/** ISO/IEEE 11073-10101 keeps units in its partition 4. */
const UNIT_PARTITION = "4:"

/** What a signal's header says of it, beside how and when its samples are stored. */
export type Description = Pick<
  SignalHeader,
  "label" | "unit" | "unitCode" | "transducer" | "filters" | "position" | "impedance" | "attributes"
>

export const unitOfCode = (code: number): ReturnType<typeof unitFromMdc> =>
  unitFromMdc(code >= OLD_TESLA ? TESLA + (code & PREFIX_BITS) : code)

/** The code decides. The text is kept where it spells the same unit. */
export function decodeUnit({ unit, unitCode }: SignalFields): Pick<Description, "unit" | "unitCode"> {
  const text = unit.trim()
  if (unitCode === 0) return { unit: text }
  const coded = unitOfCode(unitCode)
  if (!coded) return { unit: text, unitCode: { scheme: "MDC", value: UNIT_PARTITION + unitCode } }
  return { unit: standardUnit(text)?.ucum === coded.ucum ? text : coded.symbol }
}

function encodeUnit(signal: Pick<Description, "unit" | "unitCode">): Pick<SignalFields, "unit" | "unitCode"> {
  const standard = unitOf(signal)
  const { scheme, value = "" } = signal.unitCode ?? {}
  const kept = scheme === "MDC" && value.startsWith(UNIT_PARTITION) ? Number(value.slice(UNIT_PARTITION.length)) : 0
  const unitCode = standard ? (standard.mdc ?? 0) : kept > 0 && kept <= 0xffff ? kept : 0
  const spellings = [signal.unit.trim(), ...(standard ? [standard.symbol, standard.ucum, ""] : [])]
  return { unit: spellings.find((text) => encodeUtf8(text).length <= UNIT_BYTES) ?? signal.unit.trim(), unitCode }
}

/** Writers leave NaN, zeros or spaces, which as a float32 are 1.4e-19, in a field that they do not know. */
const isSet = (value: number): boolean => Number.isFinite(value) && Math.abs(value) > 1e-15

function decodeFilters({ prefilter, highPass, lowPass, notch }: SignalFields): Filters | undefined {
  const frequency = (value: number): number | undefined =>
    value === 0 ? 0 : isSet(value) && value > 0 ? value : undefined
  const unset = highPass === 0 && lowPass === 0 && notch === 0
  const numbers = {
    highPass: frequency(highPass),
    lowPass: frequency(lowPass),
    notch: notch < 0 ? 0 : frequency(notch),
  }
  const filters = { ...parseFilterText(prefilter), ...(unset ? {} : compact(numbers)) }
  return Object.keys(filters).length > 0 ? filters : undefined
}

const isResistance = (unit: string): boolean => unitFactor(unit, "Ohm") !== undefined

/** Before version 2.19, the impedance field holds an impedance whatever the unit. */
export function decodeDescription(fields: SignalFields, hasProbeFrequency: boolean): Description {
  const units = decodeUnit(fields)
  const [x = 0, y = 0, z = 0] = fields.position
  const sensor = isSet(fields.impedance) && fields.impedance > 0 ? fields.impedance : undefined
  const isProbe = hasProbeFrequency && isResistance(units.unit)
  return compact({
    label: fields.label.trim(),
    ...units,
    transducer: fields.transducer || undefined,
    filters: decodeFilters(fields),
    position: fields.position.every(Number.isFinite) && fields.position.some(isSet) ? { x, y, z } : undefined,
    impedance: isProbe ? undefined : sensor,
    attributes: isProbe && sensor ? gdfAttributes.set([], { probeFrequency: [sensor] }) : [],
  })
}

export function encodeDescription(signal: Description, hasProbeFrequency: boolean): Partial<SignalFields> {
  const { filters, position } = signal
  const isProbe = hasProbeFrequency && isResistance(signal.unit)
  return {
    label: signal.label.trim(),
    transducer: signal.transducer,
    ...encodeUnit(signal),
    prefilter: filters?.description ?? formatFilterText(filters),
    lowPass: filters?.lowPass ?? Number.NaN,
    highPass: filters?.highPass ?? Number.NaN,
    notch: filters?.notch === 0 ? -1 : (filters?.notch ?? Number.NaN),
    position: position && [position.x, position.y, position.z],
    impedance: (isProbe ? gdfAttributes.get(signal.attributes).probeFrequency?.[0] : signal.impedance) ?? Number.NaN,
  }
}
