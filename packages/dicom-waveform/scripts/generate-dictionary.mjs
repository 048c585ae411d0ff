// Makes src/data-set/dictionary.generated.ts from DCMTK's copy of PS3.6 (Debian package libdcmtk17).
// Usage: node scripts/generate-dictionary.mjs [dicom.dic] [output]
import { readFileSync, writeFileSync } from "node:fs"

const [
  input = "/usr/share/libdcmtk17/dicom.dic",
  output = new URL("../src/data-set/dictionary.generated.ts", import.meta.url),
] = process.argv.slice(2)

/** Waveform attributes of editions after 2022b, by their element in group 003A. Each has one value. */
const NEWER = {
  "0317": "CS WaveformAmplifierType",
  "0318": "SQ FilterLowFrequencyCharacteristicsSequence",
  "0319": "SQ FilterHighFrequencyCharacteristicsSequence",
  "0320": "SQ SummarizedFilterLookupTable",
  "0321": "SQ NotchFilterCharacteristicsSequence",
  "0322": "CS WaveformFilterType",
  "0323": "SQ AnalogFilterCharacteristicsSequence",
  "0324": "DS AnalogFilterRollOff",
  "0325": "SQ AnalogFilterType",
  "0326": "SQ DigitalFilterCharacteristicsSequence",
  "0327": "IS DigitalFilterOrder",
  "0328": "SQ DigitalFilterTypeCodeSequence",
  "0329": "ST WaveformFilterDescription",
  "032A": "SQ FilterLookupTableSequence",
  "032B": "ST FilterLookupTableDescription",
  "032C": "SQ FrequencyEncodingCodeSequence",
  "032D": "SQ MagnitudeEncodingCodeSequence",
  "032E": "OD FilterLookupTableData",
}

/** DCMTK's own letters for the value representations that PS3.6 leaves open. */
const SPELLINGS = { up: "UL", px: "OB|OW", ox: "OB|OW", xs: "US|SS", lt: "US|OW" }

const text = readFileSync(input, "latin1")
const entries = new Map()
for (const [element, entry] of Object.entries(NEWER)) {
  const [vr, keyword] = entry.split(" ")
  entries.set(`003A${element}`, { vr, vm: "1", keyword })
}
for (const line of text.split(/\r?\n/).filter((candidate) => candidate.startsWith("("))) {
  const [place, vr, name, vm, version] = line.split("\t")
  if (vr === "na" || !version.startsWith("DICOM")) continue
  // A repeating group is listed under its first tag.
  const [, group, element] = /^\((\w{4})[^,]*,(\w{4})/.exec(place.toUpperCase())
  entries.set(group + element, { vr: SPELLINGS[vr] ?? vr, vm, keyword: name.replace(/^RETIRED_/, "") })
}

const rows = [...entries].sort(([a], [b]) => (a < b ? -1 : 1))
if (new Set(rows.map(([, { keyword }]) => keyword)).size < rows.length) throw new Error("A keyword occurs twice")
const isList = ({ vr, vm }) => vm !== "1" && !/O[BW]/.test(vr)
const typeOf = (entry) => (isList(entry) ? `["${entry.vr}"]` : `"${entry.vr}"`)

writeFileSync(
  output,
  `// Made by scripts/generate-dictionary.mjs from DICOM ${/PS 3\.6-\w+/.exec(text)[0]} as listed by DCMTK (OFFIS e.V.). Do not edit.

/** One line per attribute, in the order of tags: tag, value representation, multiplicity and keyword. */
export const DICTIONARY: string = \`
${rows.map(([tag, { vr, vm, keyword }]) => `${tag} ${vr} ${vm} ${keyword}`).join("\n")}
\`

/**
 * The value representation of each keyword, in brackets when the attribute may have several values.
 * @hidden
 */
export interface KeywordVrs {
${rows.map(([, entry]) => `  ${entry.keyword}: ${typeOf(entry)}`).join("\n")}
}
`,
)
