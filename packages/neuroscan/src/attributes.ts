import type { AttributeList } from "@biowave/core"
import { privateBlock } from "@biowave/core/codec"

export const neuroscanAttributes = privateBlock("BIOWAVE NEUROSCAN", {
  // Of the header.
  medication: [0x01, "LO"],
  classification: [0x02, "LO"],
  state: [0x03, "LO"],
  unreadDate: [0x04, "LO"],
  sweepCounts: [0x05, "US"],
  // Of a signal.
  bad: [0x10, "US"],
  skip: [0x11, "US"],
  screenPosition: [0x12, "FL"],
  sweeps: [0x13, "US"],
  // Of an annotation.
  responseType: [0x20, "SL"],
  responseCode: [0x21, "SL"],
  latency: [0x22, "FL"],
  accuracy: [0x23, "US"],
})

export const unlessZero = (value: number | undefined): number[] | undefined => (value ? [value] : undefined)

export type Response = Partial<Record<"responseType" | "responseCode" | "latency" | "accuracy", number>>

/** What the subject did, if the event says anything of it. */
export function responseAttributes({
  responseType,
  responseCode,
  latency,
  accuracy,
}: Response): AttributeList | undefined {
  if (!(responseType || responseCode || latency || accuracy)) return undefined
  return neuroscanAttributes.set([], {
    responseType: unlessZero(responseType),
    responseCode: unlessZero(responseCode),
    latency: unlessZero(latency),
    accuracy: unlessZero(accuracy),
  })
}
