import {
  alone,
  catchThrown,
  coreRules,
  enforceLimit,
  packedShape,
  quoted,
  type ReadContext,
  type ReadSamples,
  type Rule,
  recordReader,
  refusal,
  SAMPLE_TYPES,
  type Source,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { toSeconds } from "./extension.js"
import type { OndaSignal } from "./native.js"
import { rules } from "./rules.js"
import { type Inflater, inflater, MAX_RATIO } from "./zstd.js"

/** A compressed file up to this size is unpacked on opening, to count its samples. A larger one is taken at its span. */
const MEASURED_BYTES = 2 ** 20
/** Signals seldom pack this well. Below it, a file is no bomb however large it is. */
const PLAUSIBLE_RATIO = 32

/** One row's samples. */
export interface SampleFile {
  readonly row: OndaSignal
  readonly frames: number
  /** Its signals are the row's channels. */
  readonly samples: ReadSamples
  /** Frees what unpacking holds. */
  readonly rest: () => void
}

export interface FileContext extends ReadContext<object> {
  readonly table: Source
  /** Whether files stay open. With many, each is opened for one read at a time. */
  readonly keepOpen: boolean
  /** What the recording's suspect files have claimed so far, in bytes. */
  readonly inflated: { total: number }
}

/** The path itself if it stays in the table's folder, and then the file's name there and in `samples`. */
function candidatesOf(path: string): string[] {
  const steps = path.split(/[\\/]/)
  const inside = !/^([\\/]|[a-z][a-z\d+.-]*:)/i.test(path) && !steps.includes("..")
  const name = (path.includes("://") ? steps.at(-1)?.replace(/\?.*/s, "") : steps.at(-1)) ?? ""
  return /^\.*$|[\0:]/.test(name) || path.includes("\0")
    ? []
    : [...new Set([...(inside ? [path] : []), name, `samples/${name}`])]
}

export const framesInSpan = ({ span, sample_rate }: OndaSignal): number =>
  Math.max(0, Math.floor((toSeconds(span.stop - span.start) * (1 + 1e-14) + 1e-9) * sample_rate))

/** A compressed file as the bytes that it unpacks to. Having more than `size` is reported when the end is read. */
const unpacked = (file: Source, zstd: Inflater, size: number, onMore: () => void): Source => ({
  ...alone,
  name: file.name,
  size,
  read: Effect.fnUntraced(function* (offset, length, buffer) {
    const bytes = yield* zstd.read(file, offset, length, buffer)
    if (offset + length === size && (yield* zstd.read(file, size, 1)).length > 0) onMore()
    return bytes
  }, catchThrown),
})

const unpackedSize = Effect.fnUntraced(function* (file: Source, claimed: number, { limits, inflated }: FileContext) {
  const plausible = PLAUSIBLE_RATIO * file.size
  const allowed = Math.max(plausible, limits.maxInflatedBytes - inflated.total)
  const trusted = file.size > MEASURED_BYTES || (claimed > allowed && claimed <= MAX_RATIO * file.size)
  const size = trusted ? claimed : yield* inflater(limits, claimed).measure(file, allowed)
  if (size > plausible) inflated.total += size
  enforceLimit(limits, "maxInflatedBytes", inflated.total, `Unpacking ${file.name}`)
  return size
})

const locate = Effect.fnUntraced(function* (table: Source, path: string) {
  for (const name of candidatesOf(path)) {
    const file = yield* table.sibling(name)
    if (file) return { name, file }
  }
  return undefined
})

const openRow = Effect.fnUntraced(function* (row: OndaSignal, path: string, context: FileContext) {
  const { table, report, limits, keepOpen } = context
  const found = yield* locate(table, row.file_path)
  if (!found) {
    const message = `Found no file ${quoted(row.file_path)} in the table's folder, so the sensor ${quoted(row.sensor_label)} is left out`
    report(coreRules.companion, message, { path: `${path}.file_path` })
    return undefined
  }
  if (found.name !== row.file_path) {
    report(rules.filePath, `Found ${quoted(row.file_path)}, and took ${quoted(found.name)} beside the table`, {
      path: `${path}.file_path`,
    })
  }
  const frameBytes = row.channels.length * SAMPLE_TYPES[row.sample_type].bytes
  const claimed = framesInSpan(row) * frameBytes
  const compressed = row.file_format === "lpcm.zst"
  const size = compressed ? yield* unpackedSize(found.file, claimed, context) : found.file.size
  const mismatch = (bytes: string): void =>
    report(
      rules.sampleCount,
      `Found ${bytes} bytes of samples in ${quoted(found.name)}, expected ${claimed} for its span`,
      { path },
    )
  if (size !== claimed) mismatch(String(size))

  const layout = {
    ...packedShape(row.channels.map(() => ({ sampleType: row.sample_type, samplesPerRecord: 1 }))),
    dataOffset: 0,
  }
  let zstd: Inflater | undefined
  const readerOf = (file: Source): ReadSamples => {
    if (!compressed) return recordReader(file, layout)
    zstd ??= inflater(limits, size)
    return recordReader(
      unpacked(file, zstd, size, () => mismatch(`more than ${size}`)),
      layout,
    )
  }
  const reopened = Effect.flatMap(table.sibling(found.name), (file) =>
    file ? Effect.succeed(file) : Effect.fail(refusal(coreRules.companion, `Found ${quoted(found.name)} gone`)),
  )
  return {
    row,
    frames: Math.floor(size / frameBytes),
    samples: (runs) =>
      keepOpen ? readerOf(found.file)(runs) : Effect.scoped(Effect.flatMap(reopened, (file) => readerOf(file)(runs))),
    rest: () => {
      zstd = undefined
    },
  } satisfies SampleFile
})

/** Undefined, with a diagnostic, when the row's samples cannot be had. */
export function openSampleFile(
  row: OndaSignal,
  index: number,
  context: FileContext,
): Task<SampleFile | undefined, Scope.Scope> {
  const path = `signals[${index}]`
  const leftOut = (rule: Rule, found: string, expected: string): Task<undefined> =>
    Effect.sync(
      () =>
        void context.report(
          rule,
          `Found ${found}, expected ${expected}: the sensor ${quoted(row.sensor_label)} is left out`,
          { path },
        ),
    )
  if (row.file_format !== "lpcm" && row.file_format !== "lpcm.zst")
    return leftOut(rules.fileFormat, quoted(row.file_format), "lpcm or lpcm.zst")
  if (row.channels.length === 0) return leftOut(rules.column, "no channel", "at least one")
  if (row.sample_resolution_in_unit === 0) return leftOut(rules.column, "a resolution of 0", "another")
  return context.keepOpen ? openRow(row, path, context) : Effect.scoped(openRow(row, path, context))
}
