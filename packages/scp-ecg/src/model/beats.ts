import type { Annotation, Measurement } from "@biowave/core"
import { compact, firstIndexWhere, itemAt, tidyTime } from "@biowave/core/codec"
import type { Zone } from "../sections/beats.js"
import type { Spike } from "../sections/global-measurements.js"
import { kept } from "./kept.js"
import type { MeasurementIndex } from "./measurement-index.js"
import { measured, SPIKE_AMPLITUDE, SPIKE_WIDTH, stored } from "./quantities.js"

const SPIKE = "Pacemaker spike"
const MAX_SPIKES = 255
const MAX_WORD = 0xffff

/** How the source's times become the record's. */
export interface Timebase {
  /** The source's time of sample number 1. */
  readonly origin: number
  readonly sampleRate: number
}

export const beatAnnotation = (onset: number, type: number): Annotation => ({
  onset: tidyTime(onset),
  text: `QRS type ${type}`,
  code: { scheme: "SCPECG", version: "1.3", value: "5.7.1-3", meaning: `QRS type ${type}` },
})

export const sampleNumberAt = (onset: number, { origin, sampleRate }: Timebase): number =>
  Math.round((onset - origin) * sampleRate) + 1

/** Nothing is subtracted, so a zone is only a fiducial point. */
export const zonesOf = (annotations: ReadonlyArray<Annotation>, timebase: Timebase): Zone[] =>
  annotations
    .flatMap(({ text, onset }) => {
      const type = Number(/^QRS type (\d+)$/.exec(text)?.[1])
      const fiducial = sampleNumberAt(onset, timebase)
      return type <= MAX_WORD && fiducial >= 1 && fiducial < 2 ** 32 ? [{ type, start: 0, fiducial, end: 0 }] : []
    })
    .sort((a, b) => a.fiducial - b.fiducial)
    .slice(0, MAX_WORD)

export function spikeAnnotation({ milliseconds, type, source, triggeredQrs }: Spike): Annotation {
  const attributes =
    type + source + triggeredQrs > 0 ? kept.set([], { spike: [type, source, triggeredQrs] }) : undefined
  return compact({ onset: milliseconds / 1000, text: SPIKE, attributes })
}

export function spikeMeasurements({ milliseconds, amplitude, width }: Spike): Measurement[] {
  const subject = { onset: milliseconds / 1000 }
  return [...measured(SPIKE_AMPLITUDE, amplitude, subject), ...measured(SPIKE_WIDTH, width, subject)]
}

export function spikesOf(
  annotations: ReadonlyArray<Annotation>,
  index: MeasurementIndex,
  zones: ReadonlyArray<Zone>,
  timebase: Timebase,
): Spike[] {
  return annotations
    .flatMap(({ text, onset, attributes = [] }): Spike[] => {
      const milliseconds = Math.round((onset - timebase.origin) * 1000)
      if (text !== SPIKE || milliseconds < 0 || milliseconds > MAX_WORD) return []
      const [type = 0, source = 0, triggered = 0] = kept.get(attributes).spike ?? []
      // Edits renumber the beats. The one that a spike triggers is the next.
      const next = firstIndexWhere(zones.length, (at) => itemAt(zones, at).fiducial >= sampleNumberAt(onset, timebase))
      const triggeredQrs = triggered === 0 || zones.length === 0 ? triggered : (next + 1) % (zones.length + 1)
      const amplitude = stored(SPIKE_AMPLITUDE, index.find(SPIKE_AMPLITUDE, `time ${milliseconds}`))
      const width = stored(SPIKE_WIDTH, index.find(SPIKE_WIDTH, `time ${milliseconds}`))
      return [{ milliseconds, amplitude, type, source, triggeredQrs, width }]
    })
    .sort((a, b) => a.milliseconds - b.milliseconds)
    .slice(0, MAX_SPIKES)
}

export const isBeatOrSpike = ({ text }: Annotation): boolean => text === SPIKE || /^QRS type \d+$/.test(text)
