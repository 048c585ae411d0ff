// All of the archive but its phases, from and to the model's header.
import {
  type AttributeList,
  compact,
  concatBytes,
  decodeLatin1,
  encodeLatin1,
  type RecordingHeader,
} from "@biowave/core/codec"
import { encodeBer } from "../ber/encode.js"
import { Archive, Test } from "../schema/archive.js"
import { DeviceSystem } from "../schema/device.js"
import { Demographics, type Professional, Provider } from "../schema/people.js"
import type { Phase } from "../schema/phase.js"
import { devicesOf, equipmentOf, systemOf } from "./equipment.js"
import { type Handles, handlesBeside, handlesIn } from "./handles.js"
import { keepBytes, kept, unlessEmpty } from "./kept.js"
import { demographicsOf, patientOf } from "./patient.js"

const KEPT = {
  archive: kept("archive", Archive),
  provider: kept("provider", Provider),
  demographics: kept("demographics", Demographics),
  test: kept("test", Test),
  system: kept("system", DeviceSystem),
}

const TECHNICIAN = "technician"
/** Valid both as text and as an INTEGER. */
const NO_PROVIDER_ID = "0"

type Fields = Pick<RecordingHeader, "patient" | "equipment" | "study" | "attributes">
type Period = Pick<Archive, "startTime" | "stopTime">

/** One that says nothing but a name and this function. */
const isTechnician = (person: Professional): boolean =>
  person.function === TECHNICIAN && Boolean(person.ungroupedName) && Object.keys(person).length === 3

function providerParts({ name, identification, professionals = [], ...others }: Provider) {
  const technician = professionals.find(isTechnician)
  return {
    fields: { institution: name || undefined, technician: technician?.ungroupedName },
    rest: {
      ...others,
      identification: decodeLatin1(identification) === NO_PROVIDER_ID ? undefined : identification,
      professionals: unlessEmpty(professionals.filter((person) => person !== technician)),
    },
  }
}

function testParts({
  handle: _,
  startTime: _start,
  stopTime: _stop,
  phases: _phases,
  id,
  name,
  system,
  ...rest
}: Test) {
  return { fields: { id: id || undefined, description: name || undefined }, system: equipmentOf(system), rest }
}

export function fieldsOf(archive: Archive): Fields {
  const { handle: _, startTime: _start, stopTime: _stop, demographics, provider, tests, ...rest } = archive
  const [first, ...later] = tests
  const test = first && testParts(first)
  const person = patientOf(demographics)
  const care = provider && providerParts(provider)
  let attributes: AttributeList = []
  attributes = KEPT.archive.store(attributes, { ...rest, id: rest.id || undefined, name: rest.name || undefined })
  attributes = KEPT.provider.store(attributes, care?.rest ?? {})
  attributes = KEPT.demographics.store(attributes, person.rest)
  attributes = KEPT.test.store(attributes, test?.rest ?? {})
  attributes = KEPT.system.store(attributes, test?.system.rest ?? {})
  if (later.length > 0) {
    const bytes = concatBytes(later.map((other) => encodeBer(Test, { ...other, phases: undefined })))
    attributes = keepBytes(attributes, "laterTests", bytes)
  }
  const study = compact({ ...test?.fields, ...care?.fields })
  return { patient: person.patient, equipment: test?.system.equipment ?? {}, study, attributes }
}

function providerOf({ study }: Fields, rest: Partial<Provider> | undefined, handles: Handles): Provider | undefined {
  const { institution = "", technician } = study
  if (!institution && !technician && !rest) return undefined
  const added = technician ? [{ handle: handles.next(), ungroupedName: technician, function: TECHNICIAN }] : []
  const professionals = [...added, ...(rest?.professionals ?? [])]
  return { identification: encodeLatin1(NO_PROVIDER_ID), ...rest, name: institution, professionals }
}

/** An archive that waits for its phases. */
export interface Frame {
  readonly handles: Handles
  readonly system: number
  /** The handles of the virtual devices. A metric belongs to the first unless it says otherwise. */
  readonly devices: ReadonlyArray<number>
  /** The handles of all devices and systems. */
  readonly equipment: ReadonlySet<number>
  readonly around: (phases: ReadonlyArray<Phase>, period: Period) => Archive
}

export function frameOf(fields: Fields): Frame {
  const { attributes, study } = fields
  const [archive = {}, provider] = [KEPT.archive.load(attributes), KEPT.provider.load(attributes)]
  const system = systemOf(fields.equipment, KEPT.system.load(attributes) ?? {})
  const equipment = new Set(handlesIn(DeviceSystem, system))
  const taken = [...equipment, ...handlesIn(Archive, archive), ...handlesIn(Provider, provider ?? {})]
  const handles = handlesBeside(new Set(taken))
  const around: Frame["around"] = (phases, period) => {
    const { id = "", description: name = "" } = study
    return {
      id: "",
      name: "",
      ...archive,
      ...period,
      handle: handles.next(),
      provider: providerOf(fields, provider, handles),
      demographics: demographicsOf(fields.patient, KEPT.demographics.load(attributes) ?? {}, handles.next()),
      tests: [{ ...KEPT.test.load(attributes), ...period, handle: handles.next(), id, name, system, phases }],
    }
  }
  return { handles, system: system.handle, devices: devicesOf(system).map(({ handle }) => handle), equipment, around }
}
