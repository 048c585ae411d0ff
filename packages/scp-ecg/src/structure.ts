import { compact, ignore, isBiowaveError, type Report, refusal, typedArray } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import { type Framing, pathOf, type Section, WRITTEN_VERSION } from "./record.js"
import { rules } from "./rules.js"
import { BeatPositions, decodeBeatPositions } from "./sections/beats.js"
import { manufacturerOf } from "./sections/device.js"
import { decodeField, decodeFields, type RawField, splitFields } from "./sections/fields.js"
import { decodeGlobalMeasurements, GlobalMeasurements } from "./sections/global-measurements.js"
import { decodeHuffmanTables, HuffmanTables } from "./sections/huffman-tables.js"
import type { Reading } from "./sections/layout.js"
import { decodeLeadMeasurements, LeadMeasurements } from "./sections/lead-measurements.js"
import { decodeLeadTable, LeadTable } from "./sections/leads.js"
import { decodeLongTermRhythm, LongTermRhythm } from "./sections/long-term.js"
import { decodeInterpretation, Interpretation } from "./sections/statements.js"
import { findField, TaggedField, tagOf } from "./sections/tags.js"
import { textDecoder, UTF_8 } from "./sections/text.js"
import { decodeWaveform, Waveform } from "./sections/waveform.js"

export const Structure = Schema.Struct({
  /** Ten times the protocol version. */
  version: Schema.Int,
  /** Every section that section 0 leads to, in the order of the file. `offset` is that of its data. */
  sections: Schema.Array(
    Schema.Struct({
      id: Schema.Int,
      version: Schema.Int,
      protocolVersion: Schema.Int,
      offset: Schema.Int,
      data: typedArray<Uint8Array>(Uint8Array),
    }),
  ),
  /** Section 1. */
  fields: Schema.Array(TaggedField),
  /** Section 2. */
  huffmanTables: Schema.optional(HuffmanTables),
  /** Section 3. */
  leadTable: Schema.optional(LeadTable),
  /** Section 4. */
  beatPositions: Schema.optional(BeatPositions),
  /** Section 5. */
  referenceBeat: Schema.optional(Waveform),
  /** Section 6. */
  rhythm: Schema.optional(Waveform),
  /** Section 7. */
  globalMeasurements: Schema.optional(GlobalMeasurements),
  /** Section 8. */
  interpretation: Schema.optional(Interpretation),
  /** Section 10. */
  leadMeasurements: Schema.optional(LeadMeasurements),
  /** Section 11. */
  codedInterpretation: Schema.optional(Interpretation),
  /** Section 12, from version 3 on. */
  longTermRhythm: Schema.optional(LongTermRhythm),
})
export type Structure = typeof Structure.Type

/** The draft of version 3 calls itself 2.9. */
export const isVersion3 = (version: number): boolean => version >= 29
const isVersion = (version: number): boolean => version >= 10 && version < 40

/** The version and character set, which must be known before any text is decoded. */
function readingOf({ sections }: Framing, raw: ReadonlyArray<RawField>, report: Report): Reading {
  const field = raw.find(({ tag }) => tag === tagOf("acquiringDevice"))
  const probe = field && decodeField(field, { report: ignore, version: 0, text: () => "" })
  const device = probe?.kind === "device" ? probe.device : undefined
  const stated = [sections[0]?.protocolVersion ?? 0, device?.protocolVersion ?? 0].find(isVersion)
  const version = stated ?? WRITTEN_VERSION
  const other = sections.find(({ id, protocolVersion }) => id <= 11 && id !== 9 && protocolVersion !== version)
  if (other) {
    const message = `Found the protocol version ${other.protocolVersion} in section ${other.id}, expected ${version}`
    report(rules.version, message, { path: pathOf(other.id), offset: other.offset - 7 })
  }
  if (isVersion3(version)) report(rules.draft, `Found version ${version / 10}, which is read by the layout of a draft`)
  return { report, version, text: textDecoder(isVersion3(version) ? UTF_8 : (device?.characterSet ?? 0), report) }
}

/** Decodes each section. One that overruns is reported and left out: `unreadable` lists it with those that are lost. */
export function decodeSections(framing: Framing, report: Report): { structure: Structure; unreadable: number[] } {
  const { sections } = framing
  const unreadable = [...framing.lost]
  const decoded = <A>(id: number, decode: (section: Section) => A): A | undefined => {
    // A bare header is as good as no section.
    const section = sections.find((each) => each.id === id && each.data.length > 0)
    try {
      return section && decode(section)
    } catch (error) {
      if (!(isBiowaveError(error) && error._tag === "DecodeError")) throw error
      report(rules.overrun, `Section ${id}: ${error.message}`, { path: pathOf(id), offset: error.offset })
      unreadable.push(id)
      return undefined
    }
  }
  const raw = decoded(1, (section) => splitFields(section, report)) ?? []
  const reading = readingOf(framing, raw, report)
  const { version } = reading
  const fields = decodeFields(raw, reading)
  const device = findField(fields, "acquiringDevice", "device")?.device
  const leadTable = decoded(3, (section) => decodeLeadTable(section, reading))
  const beatPositions = decoded(4, decodeBeatPositions)
  const waveform = (section: Section): Waveform => decodeWaveform(section, leadTable?.leads.length ?? 0)
  const context = {
    qrsCount: beatPositions?.zones.length ?? 0,
    spareByte: version === 11 && device !== undefined && /esaote/i.test(manufacturerOf(device)),
  }
  const structure = compact({
    version,
    sections,
    fields,
    huffmanTables: decoded(2, decodeHuffmanTables),
    leadTable,
    beatPositions,
    referenceBeat: decoded(5, waveform),
    rhythm: decoded(6, waveform),
    globalMeasurements: decoded(7, (section) => decodeGlobalMeasurements(section, context, reading)),
    interpretation: decoded(8, (section) => decodeInterpretation(section, reading)),
    leadMeasurements: decoded(10, (section) => decodeLeadMeasurements(section, reading)),
    codedInterpretation: decoded(11, (section) => decodeInterpretation(section, reading)),
    longTermRhythm: isVersion3(version) ? decoded(12, (section) => decodeLongTermRhythm(section, reading)) : undefined,
  })
  return { structure, unreadable }
}

/** Like `decodeSections`, but refuses a record that has lost a section on which the samples depend. */
export function readStructure(framing: Framing, report: Report): Structure {
  const { structure, unreadable } = decodeSections(framing, report)
  const { rhythm, leadTable, version } = structure
  const compressed = leadTable?.referenceBeatSubtracted || rhythm?.bimodal
  const needed = [2, 3, 6, ...(compressed || !rhythm ? [4, 5] : []), ...(isVersion3(version) ? [12] : [])]
  const id = needed.find((each) => unreadable.includes(each))
  if (id === undefined) return structure
  throw refusal(
    rules.missingSection,
    `Found section ${id} lost or cut short, expected it whole: the samples depend on it`,
    {
      path: pathOf(id),
    },
  )
}
