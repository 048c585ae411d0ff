import type { SignalHeader } from "@biowave/core"
import {
  conversionsOf,
  digitalRun,
  EncodeError,
  emptyExtent,
  itemAt,
  measureExtents,
  type Reader,
  type RunOptions,
  storedSamples,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { UNIT } from "../model/signals.js"
import type { ScpEcgWriteOptions } from "../options.js"
import { encodeDefaultTable } from "../sections/huffman-tables.js"
import { encodeLeadTable } from "../sections/leads.js"
import { encodeWaveform } from "../sections/waveform.js"
import { codeParts, type LeadValues } from "./coding.js"
import type { LeadPlan, PlannedPart } from "./leads.js"
import { chooseMultipliers } from "./multiplier.js"

/** A section's id and data. */
export type Content = readonly [id: number, data: Uint8Array]

/** The samples as core will convert them. Whether they fit is known only once they are coded. */
function storedValues(reader: Reader, { leads }: PlannedPart, multiplier: number): Task<LeadValues[]> {
  const signals = leads.map(
    ({ signal, count }): SignalHeader => ({
      ...signal,
      unit: UNIT,
      sampleCount: count,
      sampleType: "int16",
      calibration: { gain: multiplier / 1000, offset: 0 },
      digitalRange: undefined,
      missingRange: undefined,
    }),
  )
  const conversions = conversionsOf(reader.header, { header: { ...reader.header, signals }, origins: leads })
  const values = leads.map(({ signal, count }) => ({ label: signal.label, values: new Float64Array(count) }))
  return Effect.as(storedSamples(reader, conversions)(values.map((lead, at) => digitalRun(at, 0, lead.values))), values)
}

/** Sections 2, 3, 5 and 6. */
export const waveformSections = (
  reader: Reader,
  plan: LeadPlan,
  options: ScpEcgWriteOptions,
  run: RunOptions,
): Task<Content[]> =>
  Effect.gen(function* () {
    const parts = [plan.rhythm, plan.beat].filter((part) => part !== undefined)
    const rows = parts[0]?.leads
    if (!rows) return []
    const extents = yield* measureExtents(
      reader,
      parts.flatMap(({ leads }) => leads.map((lead) => lead.source)),
      run,
    )
    const choices = parts.map(({ leads }) =>
      chooseMultipliers(leads.map(({ signal, source }) => [signal, extents.get(source) ?? emptyExtent()])),
    )
    const attempt = Effect.fnUntraced(function* (choice: "best" | "compact") {
      const multipliers = choices.map((each) => each[choice])
      const values = yield* Effect.forEach(parts, (part, at) => storedValues(reader, part, itemAt(multipliers, at)))
      const coding = codeParts(values, options)
      return coding instanceof EncodeError ? yield* coding : { ...coding, multipliers }
    })
    const coding = yield* Effect.catchTag(attempt("best"), "EncodeError", () => attempt("compact"))
    const waveforms = parts.map((part, at): Content => {
      const { differences, streams } = itemAt(coding.parts, at)
      const byRow = rows.map(({ row }) => streams[part.leads.findIndex((lead) => lead.row === row)] ?? new Uint8Array())
      const header = { multiplier: itemAt(coding.multipliers, at), interval: part.interval, differences }
      return [part === plan.rhythm ? 6 : 5, encodeWaveform(header, byRow)]
    })
    const leads = rows.map(({ code, firstSample, count }) => ({
      code,
      firstSample,
      lastSample: firstSample + count - 1,
    }))
    const tables: Content[] = coding.huffman ? [[2, encodeDefaultTable()]] : []
    return [...tables, [3, encodeLeadTable(leads)], ...waveforms]
  })
