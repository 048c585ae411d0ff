import { type Annotation, compact } from "@biowave/core/codec"
import type { Marked } from "../reading/arrays.js"
import type { PlacedPhase } from "../reading/phases.js"
import { requiredOnset } from "../reading/times.js"
import { readAlert, readChange, writeAlert, writeChange } from "./alerts.js"
import { enumerationReader, writeEnumeration } from "./enumerations.js"
import type { EventReading, EventWriting } from "./events.js"
import { METRICS, mdcCode } from "./metric.js"

function readMarkers({ data, phase, onset }: Marked, { signalsOf, report }: EventReading): Annotation[] {
  const signals = [...new Set(data.metrics.flatMap((handle) => signalsOf(phase, handle)))]
  return (data.markers ?? []).map(({ code, time }) =>
    compact({
      onset: requiredOnset({ relative: time }, { zero: phase.zero, path: phase.path, onset }, report),
      text: `Marker ${code}`,
      code: mdcCode(METRICS, code),
      signals,
    }),
  )
}

/** Enumerations, alerts, attribute changes and markers, in the order of time. */
export function readAnnotations(
  phases: ReadonlyArray<PlacedPhase>,
  marked: ReadonlyArray<Marked>,
  reading: EventReading,
): Annotation[] {
  const readEnumeration = enumerationReader(reading)
  const observed = phases.flatMap((phase) =>
    phase.section.measured.flatMap(({ enumerations = [], alerts = [], attributeChanges = [] }) => [
      ...enumerations.flatMap((section) => readEnumeration(section, phase)),
      ...alerts.map((alert) => readAlert(alert, phase, reading)),
      ...attributeChanges.map((change) => readChange(change, phase, reading)),
    ]),
  )
  return observed.concat(marked.flatMap((section) => readMarkers(section, reading))).sort((a, b) => a.onset - b.onset)
}

export function writeAnnotation(annotation: Annotation, writing: EventWriting): void {
  const time = writing.timeOf(annotation.onset)
  if (!time || writeAlert(annotation, time, writing) || writeChange(annotation, time, writing)) return
  writeEnumeration(annotation, time, writing)
}
