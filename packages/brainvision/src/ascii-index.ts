import type { DecodeError } from "@biowave/core"
import { counted, itemAt, quoted, type Report, refusal } from "@biowave/core/codec"
import { numberIn, textOfWord } from "./ascii-words.js"
import type { AsciiInfos, BrainVisionHeader } from "./native.js"
import { rules } from "./rules.js"

const BLOCK_BYTES = 2 ** 16

/** Bytes that hold `count` data points from `first` on: whole lines of multiplexed data, or a part of one channel. */
export interface Block {
  readonly start: number
  end: number
  readonly first: number
  count: number
}

/** Is shown every word of the file, and then gives each channel's blocks. */
export interface Indexer {
  readonly visit: (word: string, offset: number, line: number) => void
  readonly finish: () => ReadonlyArray<ReadonlyArray<Block>>
}

function addPoint(blocks: Block[], start: number, end: number): void {
  const last = blocks.at(-1)
  if (last && last.end - last.start < BLOCK_BYTES) {
    last.end = end
    last.count++
  } else blocks.push({ start, end, first: last ? last.first + last.count : 0, count: 1 })
}

const wrongLine = (line: number, offset: number, found: string, expected: string): DecodeError =>
  refusal(rules.asciiValue, `Found ${found} in line ${line + 1} of the data, expected ${expected}`, { offset })

const reportHeading = (report: Report, line: number): void =>
  report(rules.asciiHeading, `Found text in line ${line + 1} of the data, expected numbers. The line is skipped`)

interface Row {
  readonly line: number
  readonly start: number
  end: number
  words: number
  numbers: number
  stray?: string
}

export function multiplexedIndexer({ channels }: BrainVisionHeader, infos: AsciiInfos, report: Report): Indexer {
  const blocks: Block[] = []
  let row: Row | undefined
  const endRow = ({ line, start, end, words, numbers, stray }: Row, last: boolean): void => {
    const full = words === infos.skipColumns + channels.length
    // A data point with a faulty cell must not pass for a title: every later sample would move.
    const title = stray !== undefined && !/^\W*\d/.test(stray) && (numbers === 0 || !full)
    if (stray === undefined && full) addPoint(blocks, start, end)
    else if (blocks.length === 0 && !last && title) reportHeading(report, line)
    else {
      const found = stray === undefined ? counted(words - infos.skipColumns, "value") : quoted(textOfWord(stray))
      const fault = wrongLine(line, start, found, counted(channels.length, "number"))
      if (!last || blocks.length === 0) throw fault
      report(rules.asciiValue, `${fault.message}. This last line is left out`, { offset: start })
    }
  }
  return {
    visit: (word, offset, line) => {
      if (line < infos.skipLines) return
      if (row?.line !== line) {
        if (row) endRow(row, false)
        row = { line, start: offset, end: offset, words: 0, numbers: 0 }
      }
      row.end = offset + word.length
      if (row.words++ < infos.skipColumns) return
      if (numberIn(word) === undefined) row.stray ??= word
      else row.numbers++
    },
    finish: () => {
      if (row) endRow(row, true)
      return channels.map(() => blocks)
    },
  }
}

export function vectorizedIndexer({ channels }: BrainVisionHeader, infos: AsciiInfos, report: Report): Indexer {
  const rows: Block[][] = []
  let title: string | undefined
  let row = { line: -1, words: 0, name: [""], skipped: false, blocks: [] as Block[] }
  return {
    visit: (word, offset, line) => {
      if (row.line !== line) {
        const name = infos.skipColumns > 0 ? (channels[rows.length]?.name.split(/\s+/) ?? []) : []
        row = {
          line,
          words: 0,
          name: name[0] === textOfWord(word) ? name : [],
          skipped: line < infos.skipLines,
          blocks: [],
        }
      }
      const column = row.words++
      // The first column is the channel's name, which may be several words.
      if (row.skipped || column < infos.skipColumns) return
      if (column < row.name.length && row.name[column] === textOfWord(word)) return
      if (numberIn(word) !== undefined) {
        if (row.blocks.length === 0) rows.push(row.blocks)
        addPoint(row.blocks, offset, offset + word.length)
      } else if (rows.length > 0) throw wrongLine(line, offset, quoted(textOfWord(word)), "a number")
      else {
        row.skipped = true
        title = `Line ${line + 1} was taken for a title, since it has ${quoted(textOfWord(word))}`
        reportHeading(report, line)
      }
    },
    finish: () => {
      if (rows.length === channels.length) return rows
      if (rows.length === 0) return channels.map(() => [])
      const message = `Found ${counted(rows.length, "line")} of numbers, expected one for each of ${channels.length} channels`
      // What was taken for a title may be the first channel.
      if (title) throw refusal(rules.asciiValue, `${message}. ${title}`)
      if (rows.length > channels.length) throw refusal(rules.asciiValue, message)
      report(rules.asciiValue, message)
      return channels.map((_, at) => (at < rows.length ? itemAt(rows, at) : []))
    },
  }
}
