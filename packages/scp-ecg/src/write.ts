import { DEFAULT_LIMITS, ignore, type Reader, type Task, type WriteContext, type WritePlan } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { keptSections } from "./model/kept.js"
import type { ScpEcgWriteOptions } from "./options.js"
import { describingSections } from "./plan/descriptions.js"
import { planLeads } from "./plan/leads.js"
import { waveformSections } from "./plan/waveforms.js"
import { decodeRecord } from "./read.js"
import { encodeRecord, WRITTEN_VERSION } from "./record.js"

const REASONS = {
  start: "SCP-ECG states the start in whole seconds",
  utcOffset: "SCP-ECG holds offsets of up to 780 minutes",
  "equipment.model": "SCP-ECG holds 5 bytes of the model",
  annotations: "SCP-ECG holds QRS positions, pacemaker spikes and 255 statements without a time",
  measurements: "SCP-ECG holds a fixed list of ECG measurements, as whole numbers",
  "signals[]": "SCP-ECG holds voltages at one rate, and one reference beat for each",
  "signals[].label": "SCP-ECG names leads by code",
  "signals[].filters": "SCP-ECG states filters once for all leads",
  "signals[].samples": "SCP-ECG holds 16-bit values in one step of whole nanovolts for all leads, and no NaN",
  "signals[].sampleRate": "SCP-ECG states the sample interval in whole microseconds",
  "signals[].segments": "SCP-ECG has no gaps, and its leads share one grid of times",
}

export const plan = (reader: Reader, { name, options, run }: WriteContext<ScpEcgWriteOptions>): Task<WritePlan> =>
  Effect.gen(function* () {
    const { header } = reader
    const leads = planLeads(header.signals)
    const waveforms = yield* waveformSections(reader, leads, options, run)
    const described = { header, annotations: yield* reader.annotations, measurements: yield* reader.measurements }
    const own = [...waveforms, ...describingSections(described, leads)].map(([id, data]) => ({
      id,
      version: WRITTEN_VERSION,
      protocolVersion: WRITTEN_VERSION,
      data,
    }))
    const bytes = encodeRecord([...own, ...keptSections(header.attributes)])
    // The reader itself says what these bytes come to.
    const result = decodeRecord(bytes, {
      report: ignore,
      limits: { ...DEFAULT_LIMITS, maxInflatedBytes: Infinity },
      options: {},
    })
    return {
      header: result.header,
      origins: [...(leads.rhythm?.leads ?? []), ...(leads.beat?.leads ?? [])],
      annotations: result.annotations(),
      measurements: result.measurements(),
      reasons: REASONS,
      files: [{ name, write: (sink) => sink.write(bytes) }],
    }
  })
