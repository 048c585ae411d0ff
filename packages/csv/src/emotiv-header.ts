import { compact, standardised } from "@biowave/core/codec"
import * as Schema from "effect/Schema"

const Text = Schema.optional(Schema.String)

const Fields = Schema.Struct({
  title: Text,
  /** Unix time in seconds, as written: a double cannot hold all its digits. */
  startTimestamp: Text,
  stopTimestamp: Text,
  headsetType: Text,
  headsetSerial: Text,
  headsetFirmware: Text,
  /** In Hz, by the name of the stream: `{ eeg: 128, mot: 64 }`. A single number is the EEG's. */
  samplingRates: Schema.Record(Schema.String, Schema.Finite.check(Schema.isGreaterThan(0))),
  /** The count of rows. */
  samples: Schema.optional(Schema.Natural),
  version: Text,
}).annotate({ identifier: "EmotivHeader" })

/**
 * The first line of an EmotivPRO export.
 *
 * @example
 * const header = Schema.decodeUnknownSync(EmotivHeader)({ title: "rest", samplingRates: { eeg: 128 } })
 */
export const EmotivHeader = /* @__PURE__ */ standardised(Fields)
/** The first line of an EmotivPRO export. */
export interface EmotivHeader extends Schema.Schema.Type<typeof Fields> {}

const unquoted = (key: string): string => key.replaceAll('"', "").trim()

/** Pairs of `key:value`. A comma that no key follows belongs to the value. */
export const emotivPairs = (line: string): Map<string, string> =>
  new Map(
    line.split(/,(?=[ "]{0,8}[a-z][a-z ]{0,30}:)/i).map((pair) => {
      const at = pair.indexOf(":")
      return [unquoted(pair.slice(0, Math.max(0, at))).toLowerCase(), pair.slice(at + 1).trim()]
    }),
  )

function ratesOf(text = ""): Record<string, number> {
  const named = /_/.test(text) ? text : `eeg_${text}`
  const rates = [...named.matchAll(/\b([a-z]+)_(\d+(?:[.,]\d+)?)/gi)].map(
    ([, stream = "", rate = ""]) => [stream.toLowerCase(), Number(rate.replace(",", "."))] as const,
  )
  return Object.fromEntries(rates.filter(([, rate]) => rate > 0 && rate < Infinity))
}

export function parseEmotivHeader(line: string): EmotivHeader {
  const pairs = emotivPairs(line)
  const text = (key: string): string | undefined => pairs.get(key) || undefined
  const samples = Number(text("samples"))
  return compact({
    title: text("title"),
    startTimestamp: text("start timestamp"),
    stopTimestamp: text("stop timestamp"),
    headsetType: text("headset type"),
    headsetSerial: text("headset serial"),
    headsetFirmware: text("headset firmware"),
    samplingRates: ratesOf(text("sampling rate")),
    samples: Number.isSafeInteger(samples) && samples >= 0 ? samples : undefined,
    version: text("version"),
  })
}
