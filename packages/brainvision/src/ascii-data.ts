import {
  checkpoint,
  firstIndexWhere,
  groupBy,
  itemAt,
  maxOf,
  type SampleRun,
  type Source,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { type Block, multiplexedIndexer, vectorizedIndexer } from "./ascii-index.js"
import { numberIn, openWords, scanWords, type WordFile } from "./ascii-words.js"
import type { Data } from "./binary-data.js"
import type { Context } from "./companions.js"
import type { AsciiInfos, BrainVisionHeader } from "./native.js"
import { rules } from "./rules.js"

function blocksOf(blocks: ReadonlyArray<Block>, { first, into }: SampleRun): ReadonlyArray<Block> {
  const after = (sample: number): number => firstIndexWhere(blocks.length, (at) => itemAt(blocks, at).first > sample)
  return into.length === 0 ? [] : blocks.slice(after(first) - 1, after(first + into.length - 1))
}

/** All words of a block as numbers, `width` of them for each data point. */
function readBlock(file: WordFile, block: Block, width: number): Task<Float64Array> {
  const values = new Float64Array(block.count * width)
  let at = 0
  const store = (word: string): void => {
    values[at++] = numberIn(word) ?? Number.NaN
  }
  return Effect.as(scanWords(file, block, store), values)
}

function copyColumn(values: Float64Array, block: Block, column: number, run: SampleRun): void {
  const { first, into, gain, offset } = run
  const width = values.length / block.count
  const end = Math.min(first + into.length, block.first + block.count)
  for (let sample = Math.max(first, block.first); sample < end; sample++) {
    into[sample - first] = (values[(sample - block.first) * width + column] ?? 0) * gain + offset
  }
}

/** Reads the file once to count and index it. A window then costs only the blocks that it touches. */
export const openAscii = (source: Source, header: BrainVisionHeader, infos: AsciiInfos, context: Context): Task<Data> =>
  Effect.gen(function* () {
    const { report, limits } = context
    const multiplexed = header.orientation === "MULTIPLEXED"
    const width = multiplexed ? infos.skipColumns + header.channels.length : 1
    const file = yield* openWords(source, infos, { several: !multiplexed || width > 1, limits, report })
    const indexer = (multiplexed ? multiplexedIndexer : vectorizedIndexer)(header, infos, report)
    const end = file.source.size
    yield* scanWords(file, { start: file.start, end }, indexer.visit, (at) =>
      checkpoint(context.run, "reading", at / end),
    )
    const index = indexer.finish()
    const counts = index.map((blocks) => (blocks.at(-1)?.first ?? 0) + (blocks.at(-1)?.count ?? 0))
    const expected = header.dataPoints ?? maxOf(counts, (count) => count)
    const odd = counts.find((count) => count !== expected)
    if (odd !== undefined) report(rules.dataSize, `Found ${odd} data points in ${source.name}, expected ${expected}`)
    const samples = Effect.fnUntraced(function* (runs: ReadonlyArray<SampleRun>) {
      const parts = runs.flatMap((run) => blocksOf(itemAt(index, run.signal), run).map((block) => ({ run, block })))
      for (const [block, served] of groupBy(parts, (part) => part.block)) {
        const values = yield* readBlock(file, block, width)
        for (const { run } of served) copyColumn(values, block, multiplexed ? infos.skipColumns + run.signal : 0, run)
      }
    })
    return { counts, samples }
  })
