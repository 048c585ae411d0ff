// The phases of all tests on one time axis, each with the descriptions that its handles lead to.
import { firstIndexWhere, ignore, itemAt, type Place, type Report, refusal } from "@biowave/core/codec"
import type { Moment } from "../ber/generalized-time.js"
import { Text } from "../ber/types.js"
import { tryDecode } from "../ber/values.js"
import type { Offsets } from "../check-archive.js"
import { rules } from "../rules.js"
import type { Archive } from "../schema/archive.js"
import { Code } from "../schema/common.js"
import {
  type EnumerationDescription,
  type Metric,
  type NumericDescription,
  UNIT_CODE,
  UNIT_LABEL,
} from "../schema/metric.js"
import type { AttributeChange } from "../schema/observation.js"
import { ARRAY_KINDS, type ArrayKind, type Phase } from "../schema/phase.js"
import { type ArrayDescription, COMPRESSION, SAMPLE_PERIOD, SCALE, Scale, STORAGE } from "../schema/sample-array.js"
import { absoluteOnset, requiredOnset, type TimeBase } from "./times.js"

/** A description, and what attribute changes make of it from some time on. */
export interface Described<M extends Metric> {
  readonly versions: Array<{ readonly from: number; readonly description: M }>
  readonly place: Place
}

export interface DescribedArray extends Described<ArrayDescription> {
  readonly kind: ArrayKind
  /** The same for the descriptions of one signal in different phases. */
  readonly identity: string
}

type Lookup<D> = (handle: number) => D | undefined

export interface PlacedPhase extends TimeBase {
  readonly section: Phase
  readonly arrays: ReadonlyArray<DescribedArray>
  readonly array: Lookup<DescribedArray>
  readonly numeric: Lookup<Described<NumericDescription>>
  readonly enumeration: Lookup<Described<EnumerationDescription>>
}

export const original = <M extends Metric>({ versions }: Described<M>): M => itemAt(versions, 0).description

export const versionAt = ({ versions }: Described<Metric>, onset: number): number =>
  firstIndexWhere(versions.length, (at) => itemAt(versions, at).from > onset) - 1

/** A phase's own descriptions come first, because some writers number each phase afresh. */
function scoped<D extends Described<Metric>>(own: ReadonlyArray<D>, file: Map<number, D>): Lookup<D> {
  const local = own.length > 0 ? new Map(own.toReversed().map((one) => [original(one).handle, one])) : undefined
  for (const [handle, described] of local ?? []) if (!file.has(handle)) file.set(handle, described)
  return (handle) => local?.get(handle) ?? file.get(handle)
}

const describedIn = <M extends Metric>(list: ReadonlyArray<M> | undefined, path: string, offsets: Offsets) =>
  (list ?? []).map(
    (description, at): Described<M> => ({
      versions: [{ from: -Infinity, description }],
      place: { path: `${path}[${at}]`, offset: offsets.get(description) },
    }),
  )

function arraysOf({ descriptions }: Phase, path: string, offsets: Offsets): DescribedArray[] {
  const seen = new Map<string, number>()
  return ARRAY_KINDS.flatMap((kind) =>
    describedIn<ArrayDescription>(descriptions[kind], `${path}.${kind}`, offsets).map((described) => {
      const { label, type, metricId } = original(described)
      const name = JSON.stringify([kind, label, type, metricId])
      const rank = seen.get(name) ?? 0
      seen.set(name, rank + 1)
      return { ...described, kind, identity: name + rank }
    }),
  )
}

/** Changes to these alter what the samples and values mean, and are applied. */
export const isApplied = (attribute: number): boolean => [SCALE, UNIT_CODE, UNIT_LABEL].includes(attribute)

export const altersLayout = (attribute: number): boolean => [STORAGE, COMPRESSION, SAMPLE_PERIOD].includes(attribute)

function applyChange<M extends Metric>({ versions, place }: Described<M>, change: AttributeChange, from: number): void {
  const { attribute, value } = change
  const last = itemAt(versions, versions.length - 1)
  const fail = (): never => {
    const message = `Found a change of the attribute ${attribute} at ${from} s, expected a new scale or unit`
    throw refusal(rules.attributeChange, message, place)
  }
  if (altersLayout(attribute)) fail()
  // A unit's old label or code does not outlive a change of the other, unless both change at once.
  const unit = last.from === from ? {} : { unitCode: undefined, unitLabel: undefined }
  const changed =
    attribute === SCALE
      ? { scale: tryDecode(Scale, value) ?? fail() }
      : attribute === UNIT_CODE
        ? { ...unit, unitCode: value && (tryDecode(Code, value) ?? fail()) }
        : { ...(value && unit), unitLabel: value && (tryDecode(Text, value) ?? fail()) }
  versions.push({ from, description: { ...last.description, ...changed } })
}

function applyChanges(phases: ReadonlyArray<PlacedPhase>): void {
  const changes = phases.flatMap((phase) =>
    phase.section.measured
      .flatMap(({ attributeChanges = [] }) => attributeChanges)
      .filter(({ attribute }) => isApplied(attribute) || altersLayout(attribute))
      .map((change) => ({ phase, change, from: requiredOnset(change.time, phase, ignore) })),
  )
  changes.sort((a, b) => a.from - b.from || Number(a.change.attribute === SCALE) - Number(b.change.attribute === SCALE))
  for (const { phase, change, from } of changes) {
    const described: Described<Metric> | undefined = phase.array(change.section) ?? phase.numeric(change.section)
    if (described) applyChange(described, change, from)
  }
}

/** In the order of time. A phase whose start cannot be read is placed where the one before it stops. */
export function placePhases(archive: Archive, zero: Moment, offsets: Offsets, report: Report): PlacedPhase[] {
  const arraysInFile = new Map<number, DescribedArray>()
  const numerics = new Map<number, Described<NumericDescription>>()
  const enumerations = new Map<number, Described<EnumerationDescription>>()
  let stop = 0
  const phases = archive.tests.flatMap((test, testAt) =>
    test.phases.map((section, at): PlacedPhase => {
      const path = `tests[${testAt}].phases[${at}]`
      const stated = absoluteOnset(zero, section.startTime)
      if (stated === undefined) report(rules.time, `Found no start, expected one. It is taken as ${stop} s`, { path })
      const onset = stated ?? stop
      stop = absoluteOnset(zero, section.stopTime) ?? onset
      const [{ descriptions }, inside] = [section, `${path}.descriptions`]
      const arrays = arraysOf(section, inside, offsets)
      const numeric = scoped(describedIn(descriptions.numerics, `${inside}.numerics`, offsets), numerics)
      const enumeration = scoped(
        describedIn(descriptions.enumerations, `${inside}.enumerations`, offsets),
        enumerations,
      )
      return { section, zero, onset, path, arrays, array: scoped(arrays, arraysInFile), numeric, enumeration }
    }),
  )
  applyChanges(phases)
  return phases.sort((a, b) => a.onset - b.onset)
}
