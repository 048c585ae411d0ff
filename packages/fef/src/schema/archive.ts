import type * as Schema from "effect/Schema"
import {
  app,
  type Ber,
  choice,
  ctx,
  defaulted,
  listOf,
  ObjectIdentifier,
  Octets,
  octetsOf,
  optional,
  sequence,
  Text,
} from "../ber/types.js"
import { Code, ExternalCode, handle, IN_ORDER, PrivateValue, period, placeholder, reference, text } from "./common.js"
import { DeviceSystem } from "./device.js"
import { Demographics, Provider } from "./people.js"
import { Phase } from "./phase.js"

const protection = optional(app(2519, PrivateValue))

export const ManufacturerData = sequence({
  manufacturer: app(6005, choice({ oid: ctx(1, ObjectIdentifier), uuid: ctx(2, octetsOf(16)) })),
  encoded: defaulted(app(6006, listOf(PrivateValue))),
  binary: defaulted(app(6007, listOf(sequence({ code: ctx(1, Code), value: ctx(2, Octets) })))),
})

export const Multimedia = sequence(
  {
    ...period,
    mimeType: app(6017, Text),
    comment: optional(app(6018, sequence({ text: ctx(1, Text), author: ctx(2, reference("professional")) }))),
    originalLocation: text(6019),
    placeholder,
    body: app(6020, choice({ content: ctx(1, Octets), reference: ctx(2, Text) })),
  },
  IN_ORDER,
)

const test = sequence(
  {
    handle: handle("test"),
    id: app(2506, Text),
    name: app(2512, Text),
    comments: text(2529),
    ...period,
    protection,
    placeholder,
    system: app(7005, DeviceSystem),
    multimedia: defaulted(app(7006, listOf(Multimedia))),
    phases: app(7017, listOf(Phase, 1)),
  },
  IN_ORDER,
)
export interface Test extends Schema.Schema.Type<typeof test> {}
export const Test: Ber<Test> = test

export const Note = sequence(
  {
    handle: handle("note"),
    id: app(2505, Text),
    name: app(2511, Text),
    comments: text(2528),
    ...period,
    findings: text(2500),
    diagnosticCodes: defaulted(app(2492, listOf(ExternalCode))),
    diagnosis: text(2494),
    procedureCodes: defaulted(app(2493, listOf(ExternalCode))),
    procedureDescription: text(2495),
    protection,
    placeholder,
  },
  IN_ORDER,
)

const archive = sequence(
  {
    handle: handle("archive"),
    id: app(2507, Text),
    name: app(2513, Text),
    comments: text(2530),
    ...period,
    protection,
    placeholder,
    manufacturerData: optional(app(7002, ManufacturerData)),
    provider: optional(app(7003, Provider)),
    demographics: app(7004, Demographics),
    tests: app(7015, listOf(Test, 1)),
    notes: defaulted(app(7016, listOf(Note))),
  },
  IN_ORDER,
)
export interface Archive extends Schema.Schema.Type<typeof archive> {}
export const Archive: Ber<Archive> = app(7001, archive)
