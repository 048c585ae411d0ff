import type { Report, SignalHeader } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import { hashOf } from "./codes.js"
import { type Corrections, corrected, correctionsFor } from "./exact.js"

// Signals of one rate share a multiplex group, so a file may hold them in another order than the recording did.

const Order = Schema.Struct({ signalOrder: Schema.String })
const inFileOrder = (count: number): number[] => Array.from({ length: count }, (_, index) => index)
const unchanged = (count: number) => ({ signalOrder: `${count} channels` })

/** For each signal, the number of its channel among all in the file, from 0. */
export function readOrder(count: number, corrections: Corrections | undefined, report: Report): number[] {
  const order = corrected(Order, unchanged(count), corrections, report).signalOrder.split(",").map(Number)
  const complete = order.length === count && order.toSorted((a, b) => a - b).every((channel, at) => channel === at)
  return complete ? order : inFileOrder(count)
}

export const orderCorrections = (order: ReadonlyArray<number>): Corrections =>
  order.every((channel, at) => channel === at)
    ? {}
    : correctionsFor(Order, unchanged(order.length), { signalOrder: order.join() })

/** Tells a writer whether these are still the signals that were read. It covers nothing that could identify a person. */
export const fingerprintOf = (signals: ReadonlyArray<SignalHeader>): number =>
  hashOf(
    signals
      .map(({ code, unit, sampleRate, segments, calibration }) => [
        code?.value,
        unit,
        sampleRate,
        segments[0]?.onset,
        segments[0]?.count,
        calibration.gain,
      ])
      .join(),
  )
