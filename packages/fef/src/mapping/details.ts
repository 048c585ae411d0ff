// FEF has no member for a duration, or for a code of another scheme. They go where it allows a private value.
import { type Code, compact } from "@biowave/core/codec"
import { encodeBer } from "../ber/encode.js"
import { ctx, optional, Real, sequence, Text } from "../ber/types.js"
import { tryDecode } from "../ber/values.js"

/** In the range that ISO/IEEE 11073-10101 leaves to manufacturers. `PRODUCER` tells ours from another's. */
export const DETAILS_CODE = 0xfb10
const PRODUCER = "biowave"

const SchemeCode = sequence({
  scheme: ctx(1, Text),
  value: ctx(2, Text),
  meaning: optional(ctx(3, Text)),
  version: optional(ctx(4, Text)),
})

const Stored = sequence({
  producer: ctx(1, Text),
  duration: optional(ctx(2, Real)),
  code: optional(ctx(3, SchemeCode)),
})

export interface Details {
  readonly duration?: number | undefined
  readonly code?: Code | undefined
}

/** Undefined when there is nothing to say. */
export const encodeDetails = ({ duration, code }: Details): Uint8Array | undefined =>
  duration === undefined && !code ? undefined : encodeBer(Stored, { producer: PRODUCER, duration, code })

/** Undefined when the value is not ours. */
export function decodeDetails(type: number, bytes: Uint8Array): Details | undefined {
  const stored = type === DETAILS_CODE ? tryDecode(Stored, bytes) : undefined
  if (stored?.producer !== PRODUCER) return undefined
  const { duration = -1, code } = stored
  return compact({
    duration: duration >= 0 && duration < Infinity ? duration : undefined,
    code: code && compact({ scheme: code.scheme, value: code.value, meaning: code.meaning, version: code.version }),
  })
}
