import { quoted } from "../binary/text.js"
import { roughly } from "../decimal.js"
import { ArgumentError } from "../errors.js"
import { SAMPLE_TYPES } from "../model/sample-type.js"
import type { SignalHeader, ValueRange } from "../model/signal.js"
import { paddingOf } from "../write/transcode.js"
import type { RecordedSignal } from "./recorder.js"

/** A piece as digital values, not yet taken. */
export interface Piece {
  readonly values: Float64Array
  readonly clipped: number
  readonly missing: number
}

function asNumbers(values: ArrayLike<number>, label: string): Float64Array {
  const refuse = (found: string): never => {
    throw new ArgumentError({ message: `Found ${found} as samples of ${quoted(label)}, expected an array of numbers` })
  }
  if (typeof values !== "object" || typeof values?.length !== "number") refuse(String(values))
  if (ArrayBuffer.isView(values) && typeof values[0] === "number") return new Float64Array(values)
  return Float64Array.from(values, (value) =>
    typeof value === "number" ? value : refuse(value === null ? "null" : `a value of type ${typeof value}`),
  )
}

/** One signal's digital samples, from being appended until their record is in the file. */
export class Channel {
  readonly samplesPerRecord: number
  /** All samples so far, filler included. */
  total = 0
  readonly #stored: SignalHeader
  readonly #range: ValueRange
  /** How many steps the file's scale is from the declared one, at the worst. */
  readonly drift: number
  #tally: RecordedSignal
  #buffer = new Float64Array()
  #first = 0
  #end = 0

  constructor(declared: SignalHeader, stored: SignalHeader, samplesPerRecord: number) {
    this.samplesPerRecord = samplesPerRecord
    this.#stored = stored
    this.#range = stored.digitalRange ?? SAMPLE_TYPES[stored.sampleType]
    this.#tally = { label: declared.label, appended: 0, clipped: 0, missing: 0 }
    const [a, b] = [declared.calibration, stored.calibration]
    const driftAt = (value: number): number => Math.abs((value * (a.gain - b.gain) + a.offset - b.offset) / a.gain)
    this.drift = Math.max(driftAt(this.#range.min), driftAt(this.#range.max))
  }

  get tally(): RecordedSignal {
    return this.#tally
  }

  /** The samples that are not in the file yet. */
  get waiting(): number {
    return this.#end - this.#first
  }

  /** Converts a copy, and changes nothing here: a call for all signals must take all its pieces or none. */
  convert(given: ArrayLike<number>, digital: boolean): Piece {
    const { calibration, sampleType } = this.#stored
    const values = asNumbers(given, this.#tally.label)
    const { gain, offset } = digital ? { gain: 1, offset: 0 } : calibration
    if (!SAMPLE_TYPES[sampleType].integer) {
      for (let i = 0; i < values.length; i++) values[i] = ((values[i] ?? 0) - offset) / gain
      return { values, clipped: 0, missing: 0 }
    }
    if (digital) this.#checkDigital(values)
    const { min, max } = this.#range
    let clipped = 0
    let missing = 0
    for (let i = 0; i < values.length; i++) {
      const value = Math.floor(((values[i] ?? 0) - offset) / gain + 0.5)
      if (value < min || value > max) clipped++
      else if (Number.isNaN(value)) missing++
      values[i] = value < min || Number.isNaN(value) ? min : Math.min(value, max)
    }
    return { values, clipped, missing }
  }

  #checkDigital(values: Float64Array): void {
    const name = quoted(this.#tally.label)
    if (this.drift > 0.5) {
      const problem = `The header cannot state the physicalRange of ${name} exactly, which would move digital values by ${roughly(this.drift)} steps`
      throw new ArgumentError({ message: `${problem}. Append physical values, or declare it in another unit` })
    }
    const odd = values.find((value) => Number.isFinite(value) && !Number.isInteger(value))
    if (odd === undefined) return
    throw new ArgumentError({ message: `Found ${odd} as a digital sample of ${name}, expected a whole number` })
  }

  take({ values, clipped, missing }: Piece): void {
    this.#grow(values.length).set(values)
    const before = this.#tally
    this.#tally = {
      label: before.label,
      appended: before.appended + values.length,
      clipped: before.clipped + clipped,
      missing: before.missing + missing,
    }
  }

  pad(count: number): void {
    this.#grow(count).fill(paddingOf(this.#stored))
  }

  /** The next whole records. They stay here until `drop`, so a failed write loses nothing. */
  peek(records: number): Float64Array {
    return this.#buffer.subarray(this.#first, this.#first + records * this.samplesPerRecord)
  }

  drop(records: number): void {
    this.#first += records * this.samplesPerRecord
  }

  /** Room for more samples at the end. The buffer is sized anew when it is full, so it also shrinks. */
  #grow(count: number): Float64Array {
    if (this.#end + count > this.#buffer.length) {
      const kept = this.#buffer.subarray(this.#first, this.#end)
      const size = 2 * (kept.length + this.samplesPerRecord) + count
      const fits = size <= this.#buffer.length && this.#buffer.length <= 4 * size
      if (!fits) this.#buffer = new Float64Array(size)
      this.#buffer.set(kept)
      this.#first = 0
      this.#end = kept.length
    }
    this.total += count
    this.#end += count
    return this.#buffer.subarray(this.#end - count, this.#end)
  }
}
