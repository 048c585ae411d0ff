import type { Annotation, SignalHeader } from "@biowave/core"
import type { ReadContext, ReadSamples, Task } from "@biowave/core/codec"
import type { NeuroscanReadOptions } from "./options.js"

export type Context = ReadContext<NeuroscanReadOptions>
export type Kind = "continuous" | "epochs" | "average"

/** What follows the header, in any kind of file. */
export interface Content {
  readonly storage: Pick<SignalHeader, "sampleType" | "sampleCount" | "segments">
  readonly samples: ReadSamples
  readonly annotations: Task<ReadonlyArray<Annotation>>
  /** Whether `samples` has a second signal for each electrode. */
  readonly variances?: boolean
}
