import type { Code } from "../model/code.js"
import { LEAD_NAMES } from "./lead-table.js"
import { standardName } from "./standard-name.js"

/** A lead of the electrocardiogram. */
export interface EcgLead {
  /** Its number in SCP-ECG. */
  readonly id: number
  /** Such as `II` or `aVR`. */
  readonly name: string
  /** Its code in ISO/IEEE 11073-10101, as DICOM writes it. */
  readonly code: Code
}

/** Undefined for 0, the unspecified lead, and for reserved and vendors' numbers. */
export function ecgLeadById(id: number): EcgLead | undefined {
  const name = LEAD_NAMES[id - 1]
  return name === undefined ? name : { id, name, code: { scheme: "MDC", value: `2:${id}`, meaning: `Lead ${name}` } }
}

export function ecgLeadOfCode({ scheme, value }: Code): EcgLead | undefined {
  const id = /^(?:MDC 2:|SCPECG 5\.6\.3-9-)(\d+)$/.exec(`${scheme} ${value.trim()}`)?.[1]
  return id === undefined ? id : ecgLeadById(Number(id))
}

/** The lead that a signal's code names, or else its label. */
export function ecgLeadOf({ label, code }: { label: string; code?: Code | undefined }): EcgLead | undefined {
  const coded = code && ecgLeadOfCode(code)
  if (coded) return coded
  const named = standardName(label)
  if (named?.kind !== "ecg" || named.reference !== undefined) return undefined
  return ecgLeadById(LEAD_NAMES.indexOf(named.name) + 1)
}
