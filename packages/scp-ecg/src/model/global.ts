import type { Measurement } from "@biowave/core"
import { itemAt, maxOf, type Report } from "@biowave/core/codec"
import { rules } from "../rules.js"
import {
  type Block,
  encodeGlobalMeasurements,
  type GlobalMeasurements,
  NO_GLOBAL_MEASUREMENTS,
} from "../sections/global-measurements.js"
import { evened, sameBytes } from "./kept.js"
import { type MeasurementIndex, NO_MEASUREMENTS, type Scope } from "./measurement-index.js"
import {
  isValue,
  measured,
  OF_BEAT,
  OF_LEAD,
  OVERALL,
  QTC_FORMULAS,
  type Quantity,
  type Subject,
  stored,
} from "./quantities.js"

const MAX_BLOCKS = 255

/** Applies a function to each quantity of a table. */
function mapQuantities<Key extends string, A>(
  table: Record<Key, Quantity>,
  each: (quantity: Quantity, key: Key) => A,
): Record<Key, A>
function mapQuantities<A>(
  table: Record<string, Quantity>,
  each: (quantity: Quantity, key: string) => A,
): Record<string, A> {
  return Object.fromEntries(Object.entries(table).map(([key, quantity]) => [key, each(quantity, key)]))
}

/** The borders between which the first four quantities of section 10 are measured. */
const SPANS = [
  ["pOnset", "pOffset"],
  ["pOnset", "qrsOnset"],
  ["qrsOnset", "qrsOffset"],
  ["qrsOnset", "tOffset"],
] as const

/** The P duration, PR interval, QRS duration and QT interval that follow from the reference beat's borders. */
export function intervalsOf(block: Block | undefined): Map<Quantity, number> {
  return new Map(
    SPANS.flatMap(([from, to], at) => {
      const known = block && isValue(OF_BEAT[from], block[from]) && isValue(OF_BEAT[to], block[to])
      return known && block[to] > block[from] ? [[itemAt(OF_LEAD, at), block[to] - block[from]] as const] : []
    }),
  )
}

/** With one block more than there are QRS complexes, the blocks are about single beats, and otherwise about types. */
const isPerBeat = (blocks: number, qrsCount: number): boolean => qrsCount > 0 && blocks === qrsCount + 1

export function globalToModel(
  global: GlobalMeasurements,
  beatTimes: ReadonlyArray<number | undefined>,
  report: Report,
): Measurement[] {
  const perBeat = isPerBeat(global.blocks.length, beatTimes.length || global.qrsTypes.length)
  const subjectOf = (at: number): Subject => {
    if (at === 0) return {}
    return perBeat ? { part: `beat ${at}`, onset: beatTimes[at - 1] } : { part: `beat type ${at}` }
  }
  const overall = mapQuantities(OVERALL, (quantity, key) =>
    measured(quantity, global[key], key === "qtc" ? { status: QTC_FORMULAS[global.qtcFormula] } : {}),
  )
  const blocks = global.blocks.flatMap((block, at) =>
    Object.values(mapQuantities(OF_BEAT, (quantity, key) => measured(quantity, block[key], subjectOf(at)))).flat(),
  )
  for (const { name, value } of blocks.filter(({ unit, value }) => unit === "deg" && Math.abs(value) > 180)) {
    report(rules.measurementLayout, `Found the ${name} ${value}°, expected -180° to 180°`, {
      path: "sections[7].blocks",
    })
  }
  return [...Object.values(overall).flat(), ...blocks]
}

/** `base` with every value replaced by the recording's. Its special values and vendor data stay. */
function filled(base: GlobalMeasurements, index: MeasurementIndex, scopes: ReadonlyArray<Scope>): GlobalMeasurements {
  const formula = QTC_FORMULAS.indexOf(index.find(OVERALL.qtc)?.status)
  return {
    ...base,
    ...mapQuantities(OVERALL, (quantity, key) => stored(quantity, index.find(quantity), base[key])),
    qtcFormula: formula > 0 ? formula : base.qtcFormula,
    blocks: scopes.map((scope, at) =>
      mapQuantities(OF_BEAT, (quantity, key) => stored(quantity, index.find(quantity, scope), base.blocks[at]?.[key])),
    ),
  }
}

/** What the model does not hold of section 7, if anything. */
export function restOfGlobal(global: GlobalMeasurements, placedBeats: number): Uint8Array | undefined {
  const scopes = global.blocks.map((): Scope => "whole")
  const named = isValue(OVERALL.qtc, global.qtc) && QTC_FORMULAS[global.qtcFormula] !== undefined
  // With the pad byte that a copy would gain, so that copying changes nothing.
  const copyBytes = encodeGlobalMeasurements(global).length + (placedBeats && placedBeats - global.qrsTypes.length)
  const padded = global.vendor.length > 0 && copyBytes % 2 === 1
  const base = {
    ...global,
    spikes: [],
    qrsTypes: placedBeats > 0 ? [] : global.qrsTypes,
    qtcFormula: named ? 0 : global.qtcFormula,
    vendor: padded ? Uint8Array.from([...global.vendor, 0]) : global.vendor,
  }
  const rest = encodeGlobalMeasurements(filled(base, NO_MEASUREMENTS, scopes))
  if (sameBytes(rest, encodeGlobalMeasurements(filled(NO_GLOBAL_MEASUREMENTS, NO_MEASUREMENTS, scopes))))
    return undefined
  // A pad byte would become part of the vendor's data.
  return global.vendor.length > 0 ? rest : evened(rest)
}

/** Section 7 but its spikes. */
export function globalFromModel(
  index: MeasurementIndex,
  rest: GlobalMeasurements | undefined,
  beatTypes: ReadonlyArray<number>,
): GlobalMeasurements {
  const base = rest ?? NO_GLOBAL_MEASUREMENTS
  const qrsTypes = beatTypes.length > 0 ? beatTypes.map((type) => Math.min(type, 255)) : base.qrsTypes
  const perBeat = index.numbers("beat").length > 0 && qrsTypes.length > 0 && qrsTypes.length < MAX_BLOCKS
  const types = Math.max(base.blocks.length, 1 + maxOf(index.numbers("type"), (type) => type, 0))
  const count = perBeat ? qrsTypes.length + 1 : types + Number(types > 1 && isPerBeat(types, qrsTypes.length))
  const scopes = Array.from({ length: Math.min(count, MAX_BLOCKS) }, (_, at): Scope => {
    if (at === 0) return "whole"
    return perBeat ? `beat ${at}` : `type ${at}`
  })
  return filled({ ...base, qrsTypes }, index, scopes)
}

export function saysNothing(global: GlobalMeasurements): boolean {
  const blank = filled(NO_GLOBAL_MEASUREMENTS, NO_MEASUREMENTS, ["whole"])
  return sameBytes(encodeGlobalMeasurements(global), encodeGlobalMeasurements(blank))
}
