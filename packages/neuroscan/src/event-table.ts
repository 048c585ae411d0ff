import type { Annotation } from "@biowave/core"
import {
  compact,
  enforceLimit,
  type FieldValues,
  type Report,
  readExactly,
  type Source,
  type Task,
  tidyTime,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { type Response, responseAttributes } from "./attributes.js"
import type { Context } from "./content.js"
import { LONG_EVENT, SHORT_EVENT, TABLE_HEAD } from "./fields.js"
import { rules } from "./rules.js"

export type Event = FieldValues<typeof SHORT_EVENT.fields> & Response & { readonly offset: number }

export interface EventTable {
  /** In kinds 1 and 2 an event's position is an offset in the file, and in kind 3 a frame. */
  readonly kind: number
  readonly events: ReadonlyArray<Event>
}

/** Undefined when no table begins at this position. */
export const readEventTable = (
  source: Source,
  position: number,
  { report, limits }: Context,
): Task<EventTable | undefined> =>
  Effect.gen(function* () {
    if (position + TABLE_HEAD.size > source.size) return undefined
    const { kind, length, skip } = TABLE_HEAD.read(yield* readExactly(source, position, TABLE_HEAD.size))
    if (kind < 1 || kind > 3) return undefined
    const record = kind === 1 ? SHORT_EVENT : LONG_EVENT
    const start = Math.min(source.size, position + TABLE_HEAD.size + skip)
    const present = Math.min(length, source.size - start)
    if (present < length || length % record.size !== 0) {
      const message = `Found ${present} bytes of events, expected ${length} in records of ${record.size}`
      report(rules.eventTable, message, { offset: position })
    }
    enforceLimit(limits, "maxBufferedBytes", present, "The event table")
    const bytes = yield* readExactly(source, start, present)
    const events = Array.from({ length: Math.floor(present / record.size) }, (_, at) => ({
      ...record.read(bytes, { offset: at * record.size }),
      offset: start + at * record.size,
    }))
    return { kind, events }
  })

const REJECT = 0xc
const ACCEPT = 0xd
const MARKS: Readonly<Record<number, string>> = {
  11: "DC reset",
  [REJECT]: "Reject",
  [ACCEPT]: "Accept",
  14: "Start/stop",
}

/** One record can say several things at once. */
function textsOf({ stimulus, functionKey, flags }: Event): string[] {
  const [mark, keypad] = [flags >> 4, flags & 0xf]
  const texts = [
    stimulus > 0 && `${stimulus}`,
    keypad > 0 && `Keypad ${keypad}`,
    functionKey > 0 && `Function key ${functionKey}`,
    mark > 0 && (MARKS[mark] ?? `Mark ${mark}`),
  ].filter((text) => text !== false)
  return texts.length > 0 ? texts : ["0"]
}

export interface Frames {
  readonly dataOffset: number
  readonly frameBytes: number
  readonly count: number
  readonly rate: number
}

/** A rejected stretch lasts until the next "Accept", or to the end of the samples. */
export function annotationsOf({ kind, events }: EventTable, frames: Frames, report: Report): Annotation[] {
  let accepted = frames.count
  const lastFirst = events.toReversed().map((event) => {
    const frame = kind === 3 ? event.position : Math.floor((event.position - frames.dataOffset) / frames.frameBytes)
    if (event.flags >> 4 === ACCEPT) accepted = frame
    return { event, frame, rejected: accepted - frame }
  })
  return lastFirst.reverse().flatMap(({ event, frame, rejected }) => {
    if (frame < 0 || frame > frames.count) {
      report(rules.eventPosition, `Found an event at frame ${frame}, expected 0 to ${frames.count}`, {
        offset: event.offset,
      })
    }
    const onset = tidyTime(frame / frames.rate)
    return textsOf(event).map((text) => {
      const duration = text === MARKS[REJECT] && rejected > 0 ? tidyTime(rejected / frames.rate) : undefined
      return compact({ onset, duration, text, attributes: responseAttributes(event) })
    })
  })
}
