import { enforceLimit, greatestCommonDivisor, itemAt, maxOf, refusal, sumOf } from "@biowave/core/codec"
import { rules } from "../rules.js"
import type { BeatPositions } from "../sections/beats.js"
import type { Lead, LeadTable } from "../sections/leads.js"
import type { Waveform } from "../sections/waveform.js"
import { expand, type Remainder, storedCount, stretchesOf } from "./bimodal.js"
import { checkWaveform, decodeStreams, type Streams } from "./streams.js"
import { addReferenceBeat, subtractionZones } from "./subtraction.js"
import { fromSums, narrowed, type Trace, type TraceSamples } from "./trace.js"

/** Sections 4 and 5, from which a compressed rhythm is rebuilt. */
export interface Reference {
  readonly positions: BeatPositions | undefined
  readonly waveform: Waveform | undefined
  readonly leads: ReadonlyArray<Int32Array>
}

interface Range {
  readonly first: number
  readonly count: number
}

/** Producers use up to 4. The bound keeps the samples in proportion to the file. */
const MAX_FACTOR = 16
/** More than this is not padding to a word boundary. */
const PADDING_BYTES = 4
const RHYTHM = { path: "sections[6]" }

function rangeOf({ firstSample, lastSample }: Lead, index: number, { report, tables }: Streams): Range {
  const place = { path: `sections[3].leads[${index}]` }
  if (lastSample < firstSample) {
    throw refusal(rules.leadRange, `Found the last sample ${lastSample}, expected ${firstSample} or later`, place)
  }
  if (firstSample > 0) return { first: firstSample, count: lastSample - firstSample + 1 }
  report(rules.firstSample, `Found samples numbered from 0 to ${lastSample}, expected them from 1`, place)
  // Both 0 to 4999 and 0 to 5000 are written for 5000 samples. Huffman padding would pass for a 5001st.
  return { first: 1, count: tables && lastSample % 2 === 0 ? lastSample : lastSample + 1 }
}

function decodeFullRate(streams: Streams, leads: ReadonlyArray<Lead>, ranges: ReadonlyArray<Range>): Int32Array[] {
  const wanted = ranges.map((range) => range.count)
  return decodeStreams(streams, wanted).map(({ values, spareBytes, place }, at) => {
    const { firstSample, lastSample } = itemAt(leads, at)
    const declared = firstSample === 0 ? lastSample : itemAt(wanted, at)
    if (values.length < declared) {
      streams.report(rules.sampleCount, `Found ${values.length} samples in a lead, expected ${declared}`, place)
    } else if (spareBytes > PADDING_BYTES) {
      streams.report(rules.surplusData, `Found ${spareBytes} bytes after a lead's last sample, expected none`, place)
    }
    return values
  })
}

function decodeBimodal(
  streams: Streams,
  ranges: ReadonlyArray<Range>,
  positions: BeatPositions,
  factor: number,
  scale: number,
) {
  const { report, limits } = streams
  const substitute = positions.protectedAreas.length < positions.zones.length
  if (substitute)
    report(rules.protectedAreas, "Found no protected areas, expected one for each QRS. The zones are used", RHYTHM)
  const areas = substitute ? positions.zones : positions.protectedAreas
  const layoutFor = (remainder: Remainder) => ranges.map((range) => stretchesOf(areas, range, factor, remainder))
  enforceLimit(
    limits,
    "maxInflatedBytes",
    8 * sumOf(ranges, ({ count }) => count + 12 * areas.length),
    "Expanding section 6",
  )
  const longer = layoutFor("kept")
  const leads = decodeStreams(streams, longer.map(storedCount))
  const layout = [longer, layoutFor("decimated")].find((each) =>
    leads.every(({ values }, at) => values.length >= storedCount(itemAt(each, at))),
  )
  if (!layout || leads.some(({ spareBytes }) => spareBytes > 4 * PADDING_BYTES)) {
    const found = layout ? "more values" : "fewer values"
    const message = `Found ${found} in a bimodal lead than its protected areas call for, expected ${storedCount(itemAt(longer, 0))}`
    throw refusal(rules.sampleCount, message, RHYTHM)
  }
  report(
    rules.lossy,
    `Found 1 value for ${factor} samples outside the QRS complexes. The rest are interpolated`,
    RHYTHM,
  )
  return leads.map(({ values }, at) => expand(values, itemAt(layout, at), scale))
}

/** Sections 4 and 5 if the flags call for them, or undefined when section 6 stands for itself. */
function neededReference(
  { waveform: rhythm, report }: Streams,
  subtracted: boolean,
  { positions, waveform }: Reference,
) {
  if (!subtracted && !rhythm.bimodal) return undefined
  if (positions && waveform) return { positions, waveform }
  const message = `Found the flag for ${rhythm.bimodal ? "bimodal data" : "a subtracted beat"}, expected sections 4 and 5 with it`
  const nothingToAdd = positions ? subtractionZones(positions).length === 0 : !waveform
  if (rhythm.bimodal || !nothingToAdd) throw refusal(rules.missingSection, message, RHYTHM)
  report(rules.missingSection, `${message}. The samples are read as they stand`, RHYTHM)
  return undefined
}

function decimationFactor(rhythm: Waveform, beat: Waveform, adds: boolean): number {
  const factor = rhythm.interval / beat.interval
  const whole = Math.round(factor)
  // Each interval is rounded to a microsecond: 4 × 1667 is stored as 6667.
  const fits = Math.abs(whole * beat.interval - rhythm.interval) <= whole / 2 && whole >= 1
  if (rhythm.bimodal ? fits && whole <= MAX_FACTOR : !adds || factor === 1) return rhythm.bimodal ? whole : 1
  const expected = rhythm.bimodal ? `1 to ${MAX_FACTOR} times` : "the same as"
  const message = `Found the interval ${rhythm.interval} µs, expected ${expected} the reference beat's ${beat.interval} µs`
  throw refusal(rules.interval, message, RHYTHM)
}

/** The leads of section 6, expanded and with the reference beat added back. */
export function decodeRhythm(streams: Streams, table: LeadTable, reference: Reference): Trace[] {
  const { waveform: rhythm, report } = streams
  const { leads, referenceBeatSubtracted } = table
  checkWaveform(streams)
  const ranges = leads.map((lead, at) => rangeOf(lead, at, streams))
  const traces = (interval: number, nanovolts: number, all: ReadonlyArray<TraceSamples>): Trace[] =>
    all.map((samples, index) => ({
      part: "rhythm",
      code: itemAt(leads, index).code,
      index,
      sampleRate: 1e6 / interval,
      onset: ((itemAt(ranges, index).first - 1) * interval) / 1e6,
      nanovolts,
      samples,
    }))
  const needed = neededReference(streams, referenceBeatSubtracted, reference)
  if (!needed) return traces(rhythm.interval, rhythm.multiplier, decodeFullRate(streams, leads, ranges).map(narrowed))

  const { positions, waveform: beat } = needed
  const adds = referenceBeatSubtracted && subtractionZones(positions).length > 0
  const factor = decimationFactor(rhythm, beat, adds)
  if (adds && (rhythm.multiplier === 0 || beat.multiplier === 0)) {
    throw refusal(rules.multiplier, "Found a multiplier of 0, expected both to add the reference beat", RHYTHM)
  }
  const nanovolts = adds ? greatestCommonDivisor(rhythm.multiplier, beat.multiplier) : rhythm.multiplier
  const scale = adds ? rhythm.multiplier / nanovolts : 1
  const residuals =
    factor > 1
      ? decodeBimodal(streams, ranges, positions, factor, scale)
      : decodeFullRate(streams, leads, ranges).map((values) => new Float64Array(values).map((value) => value * scale))
  const lastSample = maxOf(ranges, ({ first, count }) => first + count - 1)
  for (const [at, samples] of adds ? residuals.entries() : []) {
    const values = itemAt(reference.leads, at)
    const lead = { samples, first: itemAt(ranges, at).first }
    addReferenceBeat(lead, { values, scale: beat.multiplier / nanovolts }, positions, { lastSample, report })
  }
  return traces(rhythm.bimodal ? beat.interval : rhythm.interval, nanovolts, residuals.map(fromSums))
}
