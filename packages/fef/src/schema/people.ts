import { app, ctx, defaulted, listOf, optional, sequence, Text, Time } from "../ber/types.js"
import {
  ExternalCode,
  handle,
  named,
  PrivateValue,
  placeholder,
  Quantity,
  reference,
  TextOrInteger,
  text,
} from "./common.js"

export const NameGroup = sequence({
  family: ctx(1, Text),
  given: ctx(2, Text),
  middle: ctx(3, Text),
  prefix: ctx(4, Text),
  suffix: ctx(5, Text),
  degree: ctx(6, Text),
})
export type NameGroup = typeof NameGroup.Type

const personName = {
  ungroupedName: text(6001),
  characterName: optional(app(6002, NameGroup)),
  ideographicName: optional(app(6003, NameGroup)),
  phoneticName: optional(app(6004, NameGroup)),
}

export const PersonName = sequence(personName)
export type PersonName = typeof PersonName.Type

export const Professional = sequence({
  handle: handle("professional"),
  ...personName,
  identification: text(6011),
  identificationCode: optional(app(6012, ExternalCode)),
  authorization: optional(app(2481, PrivateValue)),
  function: text(6048),
  functionCode: optional(app(6049, ExternalCode)),
  placeholder,
})
export type Professional = typeof Professional.Type

export const Provider = sequence({
  identification: app(6008, TextOrInteger),
  name: app(6009, Text),
  address: text(6010),
  placeholder,
  professionals: defaulted(app(7008, listOf(Professional))),
})
export type Provider = typeof Provider.Type

const quantity = (number: number) => optional(app(number, Quantity))
const professional = (number: number) => optional(app(number, reference("professional")))

export const Demographics = sequence({
  handle: handle("patient"),
  patientId: text(2394),
  ...personName,
  birthName: text(2398),
  sex: optional(app(2401, named({ 0: "unknown", 1: "male", 2: "female", 9: "unspecified" }))),
  race: optional(app(2526, named(["unspecified", "caucasian", "black", "oriental"]))),
  patientType: optional(app(2402, named(["unspecified", "adult", "pediatric", "neonatal"]))),
  dateOfBirth: optional(app(2392, Time)),
  generalInfo: text(2393),
  age: quantity(2520),
  gestationalAge: quantity(2521),
  height: quantity(2524),
  weight: quantity(2527),
  birthLength: quantity(2522),
  birthWeight: quantity(2523),
  motherId: text(2504),
  motherName: optional(app(2525, PersonName)),
  headCircumference: quantity(2490),
  bodySurfaceArea: quantity(2390),
  bedId: text(2501),
  diagnosticInfo: text(2496),
  diagnosticCodes: defaulted(app(2492, listOf(ExternalCode))),
  admittingPhysician: professional(2515),
  attendingPhysician: professional(2516),
  dateOfProcedure: optional(app(2518, Time)),
  procedureDescription: text(2495),
  procedureCodes: defaulted(app(2493, listOf(ExternalCode))),
  anaesthetist: professional(2479),
  surgeon: professional(2532),
})
export type Demographics = typeof Demographics.Type
