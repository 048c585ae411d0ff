import { coreRules, type ReadContext, refusal, type Source, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { Decoder, type DecodeSettings } from "./ber/decode.js"
import { application, SEQUENCE, shapeOf, tagText } from "./ber/shape.js"
import { loadSkeleton, type Route, type Skeleton } from "./ber/skeleton.js"
import { PREAMBLE } from "./preamble.js"
import { rules } from "./rules.js"
import { Archive } from "./schema/archive.js"
import { BLOCK } from "./schema/sample-array.js"

/** The archive, its tests, their phases, their measured data, and the three lists of sample arrays. */
const ROUTE: Route = {
  block: application(BLOCK),
  through: new Set([SEQUENCE, ...[7001, 7015, 7017, 7019, 7025, 7026, 7027].map(application)]),
}

export const readHeadBytes = (source: Source): Task<Uint8Array> => source.read(0, PREAMBLE.size + 1)

export const readSkeleton = (source: Source, context: ReadContext<object>): Task<Skeleton> =>
  Effect.suspend(() => loadSkeleton(source, PREAMBLE.size, ROUTE, context))

/** The decoder follows the schema's shape, and gives every required member a value. */
export function decodeArchive(skeleton: Skeleton, settings: DecodeSettings): Archive
export function decodeArchive(skeleton: Skeleton, settings: DecodeSettings): unknown {
  const shape = shapeOf(Archive)
  const place = { offset: PREAMBLE.size }
  const head = skeleton.head(PREAMBLE.size)
  if (head && (head.tag !== shape.tag || !head.constructed)) {
    throw refusal(rules.ber, `Found ${tagText(head.tag)}, expected the archive, [APPLICATION 7001]`, place)
  }
  const explicit = head !== undefined && skeleton.head(head.start)?.tag === SEQUENCE
  if (explicit) settings.report(rules.explicitTags, "Found explicit tags, expected implicit ones", place)
  const decoder = new Decoder(skeleton, PREAMBLE.size, { ...settings, explicit })
  const root = decoder.root()
  const archive = root && decoder.value(shape, root)
  if (!archive) throw refusal(coreRules.truncated, "Found no archive after the preamble, expected one", place)
  const { at } = decoder.cursor
  if (at < skeleton.size) {
    const message = `Found ${skeleton.size - at} bytes after the archive, expected none`
    settings.report(rules.trailingBytes, message, { offset: at })
  }
  return archive
}
