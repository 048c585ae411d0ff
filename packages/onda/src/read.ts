import type { RecordingHeader } from "@biowave/core"
import {
  ArgumentError,
  catchThrown,
  checkpoint,
  coreRules,
  counted,
  quoted,
  type ReadContext,
  type Reader,
  type Report,
  readWhole,
  refusal,
  type Source,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { toAnnotations } from "./annotations.js"
import { readArrow } from "./arrow.js"
import { checkRows } from "./check-rows.js"
import { ondaBlock, type StoredTime, startOf, storedTime } from "./extension.js"
import { isSignalTable, type OndaTable, tableRows } from "./native.js"
import type { OndaReadOptions } from "./options.js"
import { rules } from "./rules.js"
import { openSampleFile, type SampleFile } from "./sample-file.js"
import { type Channel, channelReader, toChannels } from "./sensors.js"

type Context = ReadContext<OndaReadOptions>

const MOST_OPEN_FILES = 64

/** `night.onda.signals.arrow` gives `night`. */
export const stemOf = (name: string): string => name.replace(/(\.onda)?(\.signals?)?(\.arrow)?$/i, "")

const readTable = Effect.fnUntraced(function* (source: Source, { limits, report }: Context) {
  const table = readArrow(yield* readWhole(source, limits), limits)
  const rows = tableRows(table)
  checkRows(table, rows, report)
  return { ...rows, ofSignals: isSignalTable(table) }
})

/** The table that is named like the signals', or else the folder's only one. */
const findAnnotationTable = Effect.fnUntraced(function* (source: Source, given: string | undefined) {
  if (given !== undefined) {
    return (
      (yield* source.sibling(given)) ??
      (yield* refusal(coreRules.companion, `Found no annotation table ${quoted(given)}`))
    )
  }
  const alike = [
    `${stemOf(source.name)}.onda.annotations.arrow`,
    source.name.replace(/signal(?!.*signal)/i, "annotation"),
  ]
  for (const name of new Set(alike)) {
    const file = name === source.name || /[:\\]/.test(name) ? undefined : yield* source.sibling(name)
    if (file) return file
  }
  const [only, other] = (yield* source.siblingNames).filter((name) => /^[^:\\]*annotations?\.arrow$/i.test(name))
  return only === undefined || other !== undefined ? undefined : yield* source.sibling(only)
})

function chooseRecording(
  { signals, annotations }: OndaTable,
  wanted: string | undefined,
  report: Report,
): string | undefined {
  const all = [...new Set([...signals, ...annotations].map(({ recording }) => recording))]
  const listed = all.slice(0, 5).join(", ") + (all.length > 5 ? ", …" : "")
  if (wanted !== undefined && !all.includes(wanted)) {
    throw new ArgumentError({ message: `Found no recording ${wanted} in the table, which holds ${listed || "none"}` })
  }
  if (wanted === undefined && all.length > 1) {
    report(rules.recordings, `Found ${counted(all.length, "recording")}, and opened the first: ${listed}`)
  }
  return wanted ?? all[0]
}

const openSampleFiles = Effect.fnUntraced(function* (
  table: Source,
  { signals }: OndaTable,
  recording: string | undefined,
  context: Context,
) {
  const rows = [...signals.entries()].filter(([, row]) => row.recording === recording)
  const shared = { ...context, table, keepOpen: rows.length <= MOST_OPEN_FILES, inflated: { total: 0 } }
  const files: SampleFile[] = []
  for (const [done, [index, row]] of rows.entries()) {
    yield* checkpoint(context.run, "reading", done / rows.length)
    const file = yield* openSampleFile(row, index, shared)
    if (file) files.push(file)
  }
  const [, first] = rows[0] ?? []
  if (!first || files.length > 0) return files
  const message = `Found no samples for the recording ${recording}, expected a file such as ${quoted(first.file_path)} as lpcm or lpcm.zst in the table's folder`
  return yield* refusal(coreRules.companion, message)
})

export const headerOf = (
  channels: ReadonlyArray<Channel<unknown>>,
  recording: string | undefined,
  time: StoredTime,
): RecordingHeader => ({
  ...startOf(time),
  patient: {},
  equipment: {},
  study: {},
  signals: channels.map(({ header }) => header),
  attributes: ondaBlock.set([], { recording: recording === undefined ? undefined : [recording] }),
  origin: { format: "onda" },
})

export const signalIndices = (channels: ReadonlyArray<Channel<unknown>>): Map<unknown, number> =>
  new Map(channels.flatMap(({ stored }, at) => (stored === undefined ? [] : [[stored, at]])))

export const read = (source: Source, context: Context): Task<Reader, Scope.Scope> =>
  Effect.gen(function* () {
    const { report, options } = context
    const main = yield* readTable(source, context)
    const beside = main.ofSignals ? yield* findAnnotationTable(source, options.annotationTable) : undefined
    const annotationTable = beside ? catchThrown(readTable(beside, context)) : Effect.succeed(main)
    // Without signals, it is the annotations that say which recording this is.
    const leading = main.signals.length > 0 ? main : yield* annotationTable
    const recording = chooseRecording(leading, options.recording?.toLowerCase(), report)
    const first = [...leading.signals, ...leading.annotations].find((row) => row.recording === recording)
    const time = storedTime(first?.extra.biowave_time)
    const channels = toChannels(yield* openSampleFiles(source, main, recording, context), time.lead, report)
    return {
      header: headerOf(channels, recording, time),
      samples: channelReader(channels),
      annotations: Effect.map(leading === main ? annotationTable : Effect.succeed(leading), ({ annotations }) =>
        toAnnotations(
          annotations.filter((row) => row.recording === recording),
          time.lead,
          signalIndices(channels),
        ),
      ),
      measurements: Effect.succeed([]),
    }
  })
