import type { Measurement } from "@biowave/core"
import { itemAt } from "@biowave/core/codec"
import { encodeLeadMeasurements, type LeadMeasurements } from "../sections/lead-measurements.js"
import { type MeasurementIndex, NO_MEASUREMENTS } from "./measurement-index.js"
import { measured, OF_LEAD, type Quantity, stored } from "./quantities.js"
import { leadName } from "./signals.js"

type LeadBlock = LeadMeasurements["leads"][number]

/** The block of the unspecified lead is about the whole ECG. It holds intervals whose wave borders are not known. */
const WHOLE = 0

export function perLeadToModel(
  { leads }: LeadMeasurements,
  signalCodes: ReadonlyArray<number>,
  version: number,
): Measurement[] {
  return leads.flatMap(({ code, values }) => {
    const signal = signalCodes.indexOf(code)
    const subject =
      code === WHOLE ? {} : { part: `lead ${leadName(code, version)}`, signals: signal < 0 ? undefined : [signal] }
    return values.flatMap((value, at) => measured(itemAt(OF_LEAD, at), value, subject))
  })
}

function filled(
  code: number,
  base: LeadBlock | undefined,
  find: (quantity: Quantity) => Measurement | undefined,
): LeadBlock {
  const values = OF_LEAD.map((quantity, at) => stored(quantity, find(quantity), base?.values[at]))
  return { code, values, rest: base?.rest ?? new Uint8Array() }
}

const isBlank = ({ values, rest }: LeadBlock): boolean =>
  rest.length === 0 && values.every((value, at) => value === itemAt(OF_LEAD, at).blank)

/** What the model does not hold of section 10, if anything. */
export function restOfPerLead({ vendorWord, leads }: LeadMeasurements): Uint8Array | undefined {
  const blanked = leads.map((lead) => filled(lead.code, lead, NO_MEASUREMENTS.find))
  return vendorWord === 0 && blanked.every(isBlank) ? undefined : encodeLeadMeasurements({ vendorWord, leads: blanked })
}

/** Section 10. `implied` are the intervals that section 7 gives already. */
export function perLeadFromModel(
  index: MeasurementIndex,
  rest: LeadMeasurements | undefined,
  implied: ReadonlyMap<Quantity, number>,
): LeadMeasurements | undefined {
  const bases = new Map(rest?.leads.map((lead) => [lead.code, lead]))
  const ofWhole = (quantity: Quantity): Measurement | undefined => {
    const found = index.find(quantity)
    return stored(quantity, found) === implied.get(quantity) ? undefined : found
  }
  const leads = [...new Set([...bases.keys(), ...index.numbers("lead"), WHOLE])]
    .map((code) =>
      filled(code, bases.get(code), code === WHOLE ? ofWhole : (quantity) => index.find(quantity, `lead ${code}`)),
    )
    .filter((lead) => bases.has(lead.code) || !isBlank(lead))
  return leads.length > 0 || rest ? { vendorWord: rest?.vendorWord ?? 0, leads } : undefined
}
