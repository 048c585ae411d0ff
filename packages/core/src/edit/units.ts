import { quoted } from "../binary/text.js"
import { tidy } from "../decimal.js"
import { ArgumentError } from "../errors.js"
import type { Calibration, SignalHeader } from "../model/signal.js"
import type { Editable } from "../recording/recording.js"
import { signalIndex } from "../recording/window.js"
import { type StandardUnit, standardUnit, unitFactor, unitOf } from "../units/units.js"
import { sourceOf, withSignals } from "./view.js"

/** What `convertUnits` takes. */
export interface UnitOptions {
  /** Spellings that biowave does not know, each with one that it does: `{ mkV: "uV" }`. */
  readonly units?: Readonly<Record<string, string>> | undefined
}

/** Finds a signal's unit, by the caller's spellings first. */
export function unitFinder({ units = {} }: UnitOptions): (signal: SignalHeader) => StandardUnit | undefined {
  const own = new Map(
    Object.entries(units).map(([spelling, meant]) => {
      const unit = standardUnit(String(meant))
      if (unit) return [spelling.trim(), unit]
      throw new ArgumentError({
        message: `Found ${quoted(String(meant))} for ${quoted(spelling)}, expected a known unit`,
      })
    }),
  )
  return (signal) => own.get(signal.unit.trim()) ?? unitOf(signal)
}

function conversion(from: string, to: string): Calibration | undefined {
  const pair = `${from} ${standardUnit(to)?.ucum}`
  if (pair === "Cel [degF]") return { gain: 1.8, offset: 32 }
  if (pair === "[degF] Cel") return { gain: 1 / 1.8, offset: -32 / 1.8 }
  const gain = unitFactor(from, to)
  return gain === undefined ? gain : { gain, offset: 0 }
}

function converted(signal: SignalHeader, from: string, unit: string): SignalHeader | undefined {
  const by = conversion(from, unit)
  if (!by) return undefined
  const { gain, offset } = signal.calibration
  const calibration =
    by.gain === 1 ? signal.calibration : { gain: tidy(gain * by.gain), offset: tidy(offset * by.gain + by.offset) }
  return { ...signal, unit, unitCode: undefined, calibration }
}

/**
 * Expresses signals in another unit: all that can be, or those named by their labels. Only the calibration changes, so
 * nothing is rounded.
 *
 * @example
 * const inMicrovolts = convertUnits(recording, "uV")
 * const inCelsius = convertUnits(recording, { "Temp rectal": "°C" })
 */
export function convertUnits<R extends Editable<R>>(
  recording: R,
  to: string | Readonly<Record<string, string>>,
  options: UnitOptions = {},
): R {
  const { header } = sourceOf(recording)
  const find = unitFinder(options)
  const convert = (signal: SignalHeader, unit: string): SignalHeader | undefined =>
    converted(signal, find(signal)?.ucum ?? signal.unit, unit)
  if (typeof to === "string") {
    if (header.signals.some((signal) => convert(signal, to))) {
      return withSignals(recording, (signal) => convert(signal, to) ?? signal)
    }
    const found = [...new Set(header.signals.map(({ unit }) => quoted(unit)))].join(", ")
    throw new ArgumentError({
      message: `No signal can be converted to ${quoted(to)}. The units are ${found || "none"}`,
    })
  }
  const wanted = new Map(Object.entries(to).map(([label, unit]) => [signalIndex(header, label), String(unit)]))
  return withSignals(recording, (signal, index) => {
    const unit = wanted.get(index)
    const result = unit === undefined ? signal : convert(signal, unit)
    if (result) return result
    const message = `${quoted(signal.label)} is in ${quoted(signal.unit)}, which cannot be converted to ${quoted(unit ?? "")}`
    throw new ArgumentError({ message })
  })
}
