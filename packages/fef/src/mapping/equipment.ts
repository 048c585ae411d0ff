import type { Equipment } from "@biowave/core"
import { compact } from "@biowave/core/codec"
import { type DeviceSystem, SOFTWARE_REVISION, type VirtualDevice } from "../schema/device.js"
import { UNKNOWN_TIME } from "./clock.js"
import { unlessEmpty } from "./kept.js"

// What is written for a recording from another format. It is not kept on reading.
const SYSTEM_HANDLE = 1
const DEVICE: VirtualDevice = { handle: 2, type: 0 }

const isBlank = (components: DeviceSystem["components"]): boolean =>
  "device" in components &&
  Object.keys(components.device).length === 2 &&
  components.device.handle === DEVICE.handle &&
  components.device.type === DEVICE.type

export function devicesOf({ components }: DeviceSystem): ReadonlyArray<VirtualDevice> {
  if ("device" in components) return [components.device]
  return "devices" in components ? components.devices : components.subsystems.flatMap(devicesOf)
}

const ifKnown = (time: string): string | undefined => (time === UNKNOWN_TIME ? undefined : time)

/** The typed fields, and the members that they do not hold. */
export function equipmentOf(system: DeviceSystem): { equipment: Equipment; rest: Partial<DeviceSystem> } {
  const { model, systemId, production = [], ...others } = system
  const software = production.find(({ type }) => type === SOFTWARE_REVISION)
  const equipment = compact({
    manufacturer: model.manufacturer || undefined,
    model: model.modelNumber || undefined,
    serialNumber: systemId || undefined,
    software: software?.value || undefined,
  })
  const entries = production.map((entry) => (entry === software ? { ...entry, value: "" } : entry))
  const rest = {
    ...others,
    handle: system.handle === SYSTEM_HANDLE ? undefined : system.handle,
    type: system.type || undefined,
    nomenclatureVersion: system.nomenclatureVersion || undefined,
    requiredNomenclature: ifKnown(system.requiredNomenclature),
    usedNomenclature: ifKnown(system.usedNomenclature),
    production: entries.length === 1 && software?.componentId === 0 ? undefined : unlessEmpty(entries),
    components: isBlank(system.components) ? undefined : system.components,
  }
  return { equipment, rest }
}

export function systemOf(equipment: Equipment, rest: Partial<DeviceSystem>): DeviceSystem {
  const { manufacturer = "", model = "", serialNumber = "", software = "" } = equipment
  const { production = [] } = rest
  const slot = production.find(({ type }) => type === SOFTWARE_REVISION)
  return {
    handle: SYSTEM_HANDLE,
    type: 0,
    nomenclatureVersion: 0,
    requiredNomenclature: UNKNOWN_TIME,
    usedNomenclature: UNKNOWN_TIME,
    components: { device: DEVICE },
    ...rest,
    model: { manufacturer, modelNumber: model },
    systemId: serialNumber,
    production:
      software && !slot
        ? [...production, { type: SOFTWARE_REVISION, componentId: 0, value: software }]
        : production.map((entry) => (entry === slot ? { ...entry, value: software } : entry)),
  }
}
