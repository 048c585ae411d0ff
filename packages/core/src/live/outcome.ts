import { quoted } from "../binary/text.js"
import { counted, groupBy, itemAt, sumOf } from "../collections.js"
import { compareEvents } from "../compare/events.js"
import { compareMetadata } from "../compare/metadata.js"
import { compareStarts } from "../compare/timing.js"
import { roughly } from "../decimal.js"
import type { Loss } from "../model/diagnostic.js"
import type { RecordingHeader } from "../model/header.js"
import { reasonFor } from "../write/losses.js"
import type { RecordBuffer } from "./buffer.js"
import type { LivePlan } from "./live-codec.js"
import type { RecorderResult } from "./recorder.js"
import type { Finished } from "./store.js"

function sampleLosses(declared: RecordingHeader, plan: LivePlan, buffer: RecordBuffer): Loss[] {
  const paddings = groupBy(buffer.padding, ({ signal }) => signal)
  return buffer.channels.flatMap(({ tally: { label, clipped, missing } }, index) => {
    const loss = (holds: boolean, kind: Loss["kind"], field: string, text: string): Loss[] =>
      holds ? [{ kind, path: `signals[${index}].${field}`, message: `${quoted(label)}: ${text}` }] : []
    const padded = sumOf(paddings.get(index) ?? [], ({ count }) => count)
    const [from, to] = [itemAt(declared.signals, index).sampleRate, itemAt(plan.header.signals, index).sampleRate]
    const filler = `${counted(padded, "sample")} (${roughly(padded / to)} s) of filler added to complete records`
    return [
      ...loss(clipped > 0, "data", "samples", `${counted(clipped, "sample")} clipped to the range`),
      ...loss(missing > 0, "data", "samples", `NaN stored as the digital minimum in ${counted(missing, "sample")}`),
      ...loss(padded > 0, "metadata", "sampleCount", filler),
      ...loss(Math.abs(to / from - 1) > 1e-12, "metadata", "sampleRate", `the rate ${from} Hz becomes ${to} Hz`),
    ]
  })
}

/** Compares what was declared and appended with what the file will give back. */
export function resultOf(
  declared: RecordingHeader,
  plan: LivePlan,
  buffer: RecordBuffer,
  end: Finished,
): RecorderResult {
  const sides = {
    a: { header: declared, annotations: end.given, measurements: [] },
    b: { header: plan.header, annotations: end.annotations, measurements: [] },
    pairs: declared.signals.map((_, index) => ({ a: index, b: index })),
    shift: 0,
  }
  const found = [...compareStarts(sides), ...compareEvents(sides), ...compareMetadata(sides)].map(
    ({ altersData, path, message }): Loss => ({
      kind: altersData ? "data" : "metadata",
      path,
      message: [message, reasonFor(plan, path)].filter(Boolean).join(". "),
    }),
  )
  const losses = [...sampleLosses(declared, plan, buffer), ...found, ...end.losses]
  return {
    records: buffer.written,
    signals: buffer.channels.map(({ tally }) => tally),
    padding: buffer.padding,
    losses: [...losses.filter(({ kind }) => kind === "data"), ...losses.filter(({ kind }) => kind === "metadata")],
  }
}
