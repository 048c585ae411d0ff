import type * as Schema from "effect/Schema"
import {
  app,
  type Ber,
  bits,
  choice,
  ctx,
  defaulted,
  type Extensible,
  listOf,
  listOfLater,
  optional,
  sequence,
  Text,
  Time,
} from "../ber/types.js"
import {
  ActivityStatus,
  Code,
  handle,
  Int16,
  named,
  PrivateValue,
  placeholder,
  text,
  Uint16,
  Uint32,
} from "./common.js"

const SystemModel = sequence({ manufacturer: ctx(1, Text), modelNumber: ctx(2, Text) })

export const SOFTWARE_REVISION = 4

const ProductionEntry = sequence({
  type: ctx(1, named(["unspecified", "serial-number", "part-number", "hardware", "software", "firmware", "protocol"])),
  componentId: ctx(2, Code),
  value: ctx(3, Text),
})

const production = defaulted(app(2349, listOf(ProductionEntry)))
const compatibilityId = optional(app(2336, Uint32))
const parameterGroup = optional(app(2346, Code))

const MeasurementPrinciple = bits(16, {
  1: "chemical",
  2: "electrical",
  3: "impedance",
  4: "nuclear",
  5: "optical",
  6: "thermal",
  7: "biological",
  8: "mechanical",
  15: "manual",
})
const measurementPrinciple = optional(app(2560, MeasurementPrinciple))

export const VirtualDevice = sequence({
  handle: handle("device"),
  type: app(2351, Code),
  label: text(2343),
  model: optional(app(2344, SystemModel)),
  production,
  compatibilityId,
  parameterGroup,
  position: optional(app(2348, Uint16)),
  measurementPrinciple,
})
export type VirtualDevice = typeof VirtualDevice.Type

/** The module defines it, but gives it no place in a file. */
export const Channel = sequence({
  handle: handle("channel"),
  type: app(2351, Code),
  label: text(2343),
  channelId: optional(app(2318, Code)),
  status: defaulted(app(2320, ActivityStatus)),
  parameterGroup,
  physicalChannel: defaulted(app(2319, Uint16), 0xffff),
  measurementPrinciple,
})

const PowerStatus = bits(16, {
  0: "mains",
  1: "battery",
  8: "charging-full",
  9: "charging-trickle",
  10: "charging-off",
})

const system = {
  handle: handle("system"),
  type: app(2438, Code),
  model: app(2344, SystemModel),
  systemId: app(2436, Text),
  compatibilityId,
  nomenclatureVersion: app(2376, Uint32),
  requiredNomenclature: app(6013, Time),
  usedNomenclature: app(6014, Time),
  specification: defaulted(app(2437, listOf(PrivateValue))),
  production,
  bedLabel: text(2334),
  softId: text(2350),
  operatingMode: optional(app(2374, Code)),
  applicationArea: optional(app(2317, named(["unspecified", "operating-room", "intensive-care"]))),
  powerStatus: optional(app(2389, PowerStatus)),
  altitude: optional(app(2316, Int16)),
  lineFrequency: optional(app(2357, named(["unspecified", "50 Hz", "60 Hz"]))),
  placeholder,
}

export interface DeviceSystem extends Schema.Struct.Type<typeof system>, Extensible {
  readonly components:
    | { readonly device: VirtualDevice }
    | { readonly devices: ReadonlyArray<VirtualDevice> }
    | { readonly subsystems: ReadonlyArray<DeviceSystem> }
}

export const DeviceSystem: Ber<DeviceSystem> = sequence({
  ...system,
  components: choice({
    device: app(7009, VirtualDevice),
    devices: app(7010, listOf(VirtualDevice, 2)),
    subsystems: app(
      7011,
      listOfLater((): Ber<DeviceSystem> => DeviceSystem, 1),
    ),
  }),
}).annotate({ identifier: "FefDeviceSystem" })
