import {
  formatClock,
  isBiowaveError,
  itemAt,
  type Limits,
  type Report,
  refusal,
  secondsBetween,
} from "@biowave/core/codec"
import { startOf } from "../model/header.js"
import { rules } from "../rules.js"
import type { LeadTable } from "../sections/leads.js"
import type { Waveform } from "../sections/waveform.js"
import { isVersion3, type Structure } from "../structure.js"
import { isHealForce, unpackHealForce } from "./heal-force.js"
import { compileTables } from "./huffman.js"
import { decodeLongTerm } from "./long-term.js"
import { holdsPlainWords } from "./plain-words.js"
import { decodeReferenceBeat } from "./reference-beat.js"
import { decodeRhythm } from "./rhythm.js"
import type { Streams } from "./streams.js"
import { narrowed, type Trace } from "./trace.js"

export interface Traces {
  readonly traces: ReadonlyArray<Trace>
  /** The times of beats that are marked in the samples themselves. */
  readonly markedBeats: ReadonlyArray<number>
}

/** Version 3 has no bimodal data, and gives the flag's byte another meaning. */
function plainRhythm({ version, huffmanTables }: Structure, rhythm: Waveform): Waveform {
  if (isVersion3(version) ? rhythm.bimodal === 0 || huffmanTables : rhythm.bimodal <= 1) {
    return isVersion3(version) ? { ...rhythm, bimodal: 0 } : rhythm
  }
  const expected = isVersion3(version) ? "0 in a version 3 file without section 2" : "0 or 1"
  throw refusal(rules.coding, `Found the compression flag ${rhythm.bimodal}, expected ${expected}`, {
    path: "sections[6].bimodal",
  })
}

/** A broken reference beat does not keep the rhythm from being read, unless the rhythm is built on it. */
function tolerantly(decode: () => Int32Array[], essential: boolean, report: Report): Int32Array[] {
  try {
    return decode()
  } catch (error) {
    if (essential || !(isBiowaveError(error) && error._tag === "DecodeError")) throw error
    const rule = Object.values(rules).find(({ id }) => id === error.rule) ?? rules.overrun
    report(rule, `${error.message}. The reference beat is left out`, error)
    return []
  }
}

function decodeShortTerm(structure: Structure, table: LeadTable, limits: Limits, report: Report): Traces {
  const { huffmanTables, referenceBeat: beat, beatPositions: positions } = structure
  const rhythm = structure.rhythm && plainRhythm(structure, structure.rhythm)
  const healForce = isHealForce(structure)
  const miscoded = huffmanTables && !healForce && rhythm && holdsPlainWords(rhythm, table)
  if (miscoded) {
    const message = "Found plain 16-bit words, expected the code of section 2. They are read as words"
    report(rules.vendorSamples, message, { path: "sections[6]" })
  }
  const tables = huffmanTables && !healForce && !miscoded ? compileTables(huffmanTables, report) : undefined
  const streams = (id: 5 | 6, waveform: Waveform): Streams => {
    const offset = structure.sections.find((section) => section.id === id)?.offset ?? 0
    return { id, offset, waveform, tables, report, limits }
  }
  const essential = !rhythm || rhythm.bimodal > 0 || table.referenceBeatSubtracted
  const leads = beat ? tolerantly(() => decodeReferenceBeat(streams(5, beat), positions), essential, report) : []
  const rhythmTraces = rhythm ? decodeRhythm(streams(6, rhythm), table, { positions, waveform: beat, leads }) : []
  const beatTraces = leads.flatMap((values, index): Trace[] => {
    if (!beat || values.length === 0) return []
    const { code } = itemAt(table.leads, index)
    const sampleRate = 1e6 / beat.interval
    return [{ part: "beat", code, index, sampleRate, onset: 0, nanovolts: beat.multiplier, samples: narrowed(values) }]
  })
  const traces = [...rhythmTraces, ...beatTraces]
  if (!healForce) return { traces, markedBeats: [] }
  const marks = traces.map(({ samples, onset, sampleRate }) =>
    unpackHealForce(samples, rhythm?.differences ?? 0, report).map((index) => onset + index / sampleRate),
  )
  return { traces, markedBeats: marks[0] ?? [] }
}

function decodeSection12({ longTermRhythm, fields }: Structure): Trace[] {
  if (!longTermRhythm) return []
  const start = startOf(fields)
  const own = formatClock({ ...longTermRhythm.date, ...longTermRhythm.time })
  return decodeLongTerm(longTermRhythm, start && own ? secondsBetween(start, own) : 0)
}

/** All the samples of a record: the rhythm, the long-term rhythm, then the reference beat. */
export function decodeTraces(structure: Structure, limits: Limits, report: Report): Traces {
  const { leadTable, rhythm, referenceBeat } = structure
  const longTerm = decodeSection12(structure)
  if (!rhythm && !referenceBeat) {
    if (leadTable?.leads.length && longTerm.length === 0) {
      report(rules.missingSection, "Found leads in section 3, expected their samples in section 5 or 6", {
        path: "sections[3]",
      })
    }
    return { traces: longTerm, markedBeats: [] }
  }
  if (!leadTable?.leads.length) {
    throw refusal(rules.missingSection, "Found samples, expected their leads in section 3", { path: "sections[3]" })
  }
  const { traces, markedBeats } = decodeShortTerm(structure, leadTable, limits, report)
  const of = (part: Trace["part"]): Trace[] => traces.filter((trace) => trace.part === part)
  return { traces: [...of("rhythm"), ...longTerm, ...of("beat")], markedBeats }
}
