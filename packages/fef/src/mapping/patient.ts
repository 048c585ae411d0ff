import type { Patient } from "@biowave/core"
import { clockFromEpoch, compact, tidy, unitFactor, unitFromMdc } from "@biowave/core/codec"
import { parseTime } from "../ber/generalized-time.js"
import type { Quantity } from "../schema/common.js"
import type { Demographics, NameGroup } from "../schema/people.js"

const SEXES: Readonly<Record<number, Patient["sex"]>> = { 1: "male", 2: "female", 9: "other" }
const SEX_CODES = { male: 1, female: 2, other: 9 }
const KILOGRAM = 1731
const CENTIMETRE = 1297

const nameOf = ({ family, given, middle, prefix, suffix, degree }: NameGroup): string => {
  const parts = [family, given, middle, prefix, suffix, degree]
  return parts.slice(0, parts.findLastIndex(Boolean) + 1).join("^")
}

function groupOf(name: string): NameGroup {
  const [family = "", given = "", middle = "", prefix = "", suffix = "", degree = ""] = name.split("^")
  return { family, given, middle, prefix, suffix, degree }
}

function amountIn(unit: string, quantity: Quantity | undefined): number | undefined {
  const stated = quantity && unitFromMdc(quantity.unit)
  const amount = (quantity?.value ?? 0) * ((stated && unitFactor(stated.ucum, unit)) ?? 0)
  return amount > 0 && amount < 1e300 ? (stated?.ucum === unit ? amount : tidy(amount)) : undefined
}

/** The typed fields, and the members that they do not hold. */
export function patientOf(section: Demographics): { patient: Patient; rest: Partial<Demographics> } {
  const { handle: _, patientId, characterName, ungroupedName, sex, dateOfBirth, generalInfo, ...others } = section
  const grouped = characterName && nameOf(characterName)
  const born = parseTime(dateOfBirth ?? "")
  const patient = compact({
    id: patientId || undefined,
    name: grouped || ungroupedName || undefined,
    sex: SEXES[sex ?? 0],
    birthDate: born && clockFromEpoch(born.whole)?.slice(0, 10),
    weight: amountIn("kg", section.weight),
    height: amountIn("cm", section.height),
    comment: generalInfo || undefined,
  })
  const unread = (typed: number | undefined, stated?: Quantity) => (typed || !stated?.value ? undefined : stated)
  const rest = {
    ...others,
    ungroupedName: grouped ? ungroupedName : undefined,
    sex: patient.sex ? undefined : sex || undefined,
    // For a newborn the time of day matters.
    dateOfBirth: born && born.whole % 86400 === 0 ? undefined : dateOfBirth,
    weight: unread(patient.weight, section.weight),
    height: unread(patient.height, section.height),
  }
  return { patient, rest }
}

/** BioSig needs a name group, sex, weight and height, so they are always there: empty or 0 when unknown. */
export function demographicsOf(patient: Patient, rest: Partial<Demographics>, handle: number): Demographics {
  const { name = "", sex, weight, height } = patient
  const group = groupOf(name)
  const fitsGroup = nameOf(group) === name
  // A kept spelling of the name or the birth must not outlive a change of the typed field.
  const spelling = group.family && rest.ungroupedName?.includes(group.family) ? rest.ungroupedName : undefined
  const day = patient.birthDate?.replaceAll("-", "")
  return {
    ...rest,
    handle,
    patientId: patient.id,
    ungroupedName: fitsGroup ? spelling : name,
    characterName: fitsGroup ? group : groupOf(""),
    sex: sex ? SEX_CODES[sex] : (rest.sex ?? 0),
    dateOfBirth: day && (rest.dateOfBirth?.startsWith(day) ? rest.dateOfBirth : `${day}000000`),
    generalInfo: patient.comment,
    weight: (weight ? undefined : rest.weight) ?? { value: weight ?? 0, unit: KILOGRAM },
    height: (height ? undefined : rest.height) ?? { value: height ?? 0, unit: CENTIMETRE },
  }
}
