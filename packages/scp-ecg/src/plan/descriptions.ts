import type { Annotation, Measurement, RecordingHeader } from "@biowave/core"
import { addSeconds, compact, maxOf, unitFactor } from "@biowave/core/codec"
import { isBeatOrSpike, sampleNumberAt, spikesOf, type Timebase, zonesOf } from "../model/beats.js"
import { EXTRAS_SECTION, encodeExtras } from "../model/extras.js"
import { globalFromModel, intervalsOf, saysNothing } from "../model/global.js"
import { decodeKept, kept } from "../model/kept.js"
import { indexMeasurements, type MeasurementIndex } from "../model/measurement-index.js"
import { perLeadFromModel } from "../model/per-lead.js"
import { FIDUCIAL } from "../model/quantities.js"
import { unspecifiedLabel } from "../model/signals.js"
import { chooseStatements, interpretationOf } from "../model/statements.js"
import { fieldsOf } from "../model/to-fields.js"
import { encodeBeatPositions, type Zone } from "../sections/beats.js"
import { encodeFields, textsOf } from "../sections/fields.js"
import { decodeGlobalMeasurements, encodeGlobalMeasurements } from "../sections/global-measurements.js"
import { decodeLeadMeasurements, encodeLeadMeasurements } from "../sections/lead-measurements.js"
import { encodeInterpretation } from "../sections/statements.js"
import { characterSetFor } from "../sections/text.js"
import type { LeadPlan } from "./leads.js"
import type { Content } from "./waveforms.js"

export interface Described {
  readonly header: RecordingHeader
  readonly annotations: ReadonlyArray<Annotation>
  readonly measurements: ReadonlyArray<Measurement>
}

/** The compatibility categories: I has no samples, II the rhythm, III the reference beat, IV both. */
function categoryOf({ rhythm, beat }: LeadPlan): number {
  if (rhythm) return beat ? 0xc0 : 0xa0
  return beat ? 0xb0 : 0x90
}

/** Sections 1, 8 and 11, which share a character set. */
function textSections(header: RecordingHeader, chosen: ReturnType<typeof chooseStatements>, plan: LeadPlan): Content[] {
  const start = header.start && addSeconds(header.start, plan.origin)
  const leads = (plan.rhythm ?? plan.beat)?.leads.map(({ signal }) => signal) ?? []
  const fields = fieldsOf({ ...header, start }, leads, categoryOf(plan))
  const rest = kept.get(header.attributes)
  const plain = interpretationOf(chosen[0], rest.interpretation)
  const coded = interpretationOf(chosen[1], rest.codedInterpretation)
  const statements = [plain, coded].flatMap((section) => section?.statements.map(({ text }) => text) ?? [])
  const characterSet = characterSetFor([...fields.flatMap(textsOf), ...statements])
  const sections: Content[] = [[1, encodeFields(fields, characterSet)]]
  if (plain) sections.push([8, encodeInterpretation(plain, characterSet)])
  if (coded) sections.push([11, encodeInterpretation(coded, characterSet)])
  return sections
}

function positionSection(
  { beat, beatMilliseconds }: LeadPlan,
  zones: ReadonlyArray<Zone>,
  index: MeasurementIndex,
): Content[] {
  if (!beat && zones.length === 0) return []
  const { value = Number.NaN, unit = "" } = index.find(FIDUCIAL) ?? {}
  const number = Math.round((value * (unitFactor(unit, "us") ?? Number.NaN)) / (beat?.interval ?? Number.NaN)) + 1
  const positions = {
    referenceMilliseconds: beatMilliseconds,
    referenceFiducial: number >= 1 && number <= 0xffff ? number : 0,
    zones,
    protectedAreas: zones.map(() => ({ start: 0, end: 0 })),
  }
  return [[4, encodeBeatPositions(positions)]]
}

/** Sections 4, 7 and 10. */
function measurementSections({ header, annotations, measurements }: Described, plan: LeadPlan): Content[] {
  const parts = [plan.rhythm, plan.beat].filter((part) => part !== undefined)
  const timebase: Timebase = { origin: plan.origin, sampleRate: 1e6 / (parts[0]?.interval ?? 1000) }
  const zones = parts.length > 0 ? zonesOf(annotations, timebase) : []
  const beatNumbers = new Map(zones.map(({ fiducial }, at) => [fiducial, at + 1]))
  const index = indexMeasurements(measurements, {
    leadCodes: new Map(parts.flatMap(({ leads }) => leads.map(({ source, code }) => [source, code] as const))),
    origin: plan.origin,
    beatAt: (onset) => beatNumbers.get(sampleNumberAt(onset, timebase)),
  })
  const rest = kept.get(header.attributes)
  const base = decodeKept(rest.globalMeasurements, (section, reading) =>
    decodeGlobalMeasurements(section, { qrsCount: 0, spareByte: false }, reading),
  )
  const types = zones.map(({ type }) => type)
  const global = { ...globalFromModel(index, base, types), spikes: spikesOf(annotations, index, zones, timebase) }
  const perLead = perLeadFromModel(
    index,
    decodeKept(rest.leadMeasurements, decodeLeadMeasurements),
    intervalsOf(global.blocks[0]),
  )
  const sections = positionSection(plan, zones, index)
  if (!saysNothing(global)) sections.push([7, encodeGlobalMeasurements(global)])
  if (perLead) sections.push([10, encodeLeadMeasurements(perLead)])
  return sections
}

function extrasSection({ rhythm, beat }: LeadPlan, statements: ReadonlyArray<Annotation>): Content[] {
  const labels = ((rhythm ?? beat)?.leads ?? []).map(({ code, signal, row }) =>
    code === 0 && signal.label !== unspecifiedLabel(row) ? signal.label : null,
  )
  const instants = rhythm ? statements.flatMap(({ duration }, at) => (duration ? [] : at)) : []
  const derived = rhythm?.leads.flatMap(({ signal, row }) => (signal.derived ? row : [])) ?? []
  const extras = compact({
    labels: labels.some((label) => label !== null) ? labels : undefined,
    derived: derived.length > 0 ? derived : undefined,
    instants: instants.length > 0 ? instants : undefined,
  })
  return Object.keys(extras).length > 0 ? [[EXTRAS_SECTION, encodeExtras(extras)]] : []
}

/** Every section that describes the samples or the patient. */
export function describingSections(described: Described, plan: LeadPlan): Content[] {
  const { origin, rhythm } = plan
  const samples = maxOf(rhythm?.leads ?? [], ({ firstSample, count }) => firstSample - 1 + count, 0)
  const others = described.annotations.filter((annotation) => !isBeatOrSpike(annotation))
  const statements = chooseStatements(others, { origin, seconds: (samples * (rhythm?.interval ?? 0)) / 1e6 })
  return [
    ...textSections(described.header, statements, plan),
    ...measurementSections(described, plan),
    ...extrasSection(plan, statements.flat()),
  ]
}
