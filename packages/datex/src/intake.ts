import type { Report } from "@biowave/core/codec"
import { FrameSplitter, type Piece } from "./frames.js"
import { MAIN_TYPE, parseRecord, type RawRecord, reportAt } from "./record.js"
import { rules } from "./rules.js"

export interface Frame {
  readonly offset: number
  readonly end: number
  readonly bytes: Uint8Array
  readonly record: RawRecord
}

export interface Intake {
  readonly push: (chunk: Uint8Array) => Frame[]
  readonly finish: () => Frame[]
}

/** Takes bytes and gives the good frames. The others are reported, for files and live streams alike. */
export function intake(report: Report): Intake {
  const splitter = new FrameSplitter()
  const accept = (piece: Piece, atEdge: boolean): Frame[] => {
    const { offset, end } = piece
    if ("fault" in piece) {
      if (atEdge)
        report(rules.cutFrame, `Found ${end - offset} bytes of a frame at the edge of the capture`, { offset })
      else report(rules.damagedFrame, piece.fault, { offset })
      return []
    }
    const record = parseRecord(piece.record, reportAt(report, offset))
    if (!Object.values(MAIN_TYPE).includes(record.mainType)) {
      report(rules.unreadContent, `Found a record of main type ${record.mainType}, expected 0 or 1`, { offset })
    }
    return [{ offset, end, bytes: piece.record, record }]
  }
  return {
    push: (chunk) => splitter.push(chunk).flatMap((piece) => accept(piece, piece.offset === 0)),
    finish: () => splitter.finish().flatMap((piece) => accept(piece, true)),
  }
}

export const counterFollows = (previous: number, counter: number): boolean => counter === (previous + 1) % 256
