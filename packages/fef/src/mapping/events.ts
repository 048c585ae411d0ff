// What the mappings of measurements and annotations are given.
import type { Report } from "@biowave/core/codec"
import type { PlacedPhase } from "../reading/phases.js"
import type { ObservationTime } from "../schema/common.js"
import type { EnumerationDescription, Metric, NumericDescription } from "../schema/metric.js"
import type { Alert, AttributeChange, Enumeration, Numeric } from "../schema/observation.js"
import type { Frame } from "./header.js"
import { unlessEmpty } from "./kept.js"

export interface EventReading {
  readonly report: Report
  /** The device that a metric belongs to unless its attributes name another. */
  readonly device: number | undefined
  /** The indices of the signals that a handle stands for. None when it is no sample array's. */
  readonly signalsOf: (phase: PlacedPhase, handle: number) => ReadonlyArray<number>
}

/** A metric's sources: the signals among them, and the handles of the others. */
export function sourcesOf({ sources = [] }: Metric, phase: PlacedPhase, { signalsOf }: EventReading) {
  return {
    signals: unlessEmpty([...new Set([...new Set(sources)].flatMap((handle) => signalsOf(phase, handle)))]),
    sources: unlessEmpty(sources.filter((handle) => !phase.array(handle))),
  }
}

/** The part of a phase that its events fill. */
export interface EventWriting {
  readonly frame: Frame
  /** The handles of the source's signals. */
  readonly handlesOf: (signals: ReadonlyArray<number> | undefined) => number[]
  /** Undefined when no time can say it. */
  readonly timeOf: (onset: number) => ObservationTime | undefined
  /** The handles of the descriptions that events may refer to, by what they describe. */
  readonly known: Map<string, number>
  readonly descriptions: { readonly numerics: NumericDescription[]; readonly enumerations: EnumerationDescription[] }
  readonly measured: {
    readonly numerics: Numeric[]
    readonly enumerations: Enumeration[]
    readonly alerts: Alert[]
    readonly attributeChanges: AttributeChange[]
  }
}

/** The handle of the description with this key. `describe` adds it when there is none yet. */
export function handleFor(key: string, { known, frame }: EventWriting, describe: (handle: number) => void): number {
  const found = known.get(key)
  if (found !== undefined) return found
  const handle = frame.handles.next()
  known.set(key, handle)
  describe(handle)
  return handle
}

/** A function that works out its value once for each description. */
export function perDescription<M extends Metric, A>(compute: (metric: M, phase: PlacedPhase) => A) {
  const known = new Map<M, A>()
  return (metric: M, phase: PlacedPhase): A => {
    const value = known.get(metric) ?? compute(metric, phase)
    known.set(metric, value)
    return value
  }
}
