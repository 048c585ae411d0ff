import type { Annotation, Measurement, RecordingHeader } from "@biowave/core"
import { privateBlock, type Task } from "@biowave/core/codec"
import type * as Scope from "effect/Scope"
import type { Row } from "./dialect.js"
import type { ReadMark } from "./numbers.js"

export interface SignalColumn {
  readonly column: number
  readonly label: string
  readonly unit: string
  readonly group?: string | undefined
  /** When the table states it. An empty cell is then no sample. */
  readonly sampleRate?: number | undefined
  /** How far a time may be from where the stated rate puts it without starting a segment, in seconds. */
  readonly tolerance?: number | undefined
  /** Taken off every value. */
  readonly zero?: number | undefined
}

export interface Described {
  readonly header: Partial<Omit<RecordingHeader, "signals">>
  readonly annotations: ReadonlyArray<Annotation>
  readonly measurements: ReadonlyArray<Measurement>
}

/** What the columns of one kind of table mean. It is shown each row once, in order. */
export interface Layout {
  readonly decimalMark: ReadMark
  readonly signals: ReadonlyArray<SignalColumn>
  /** The rate of the rows, when it is known before they are read. */
  readonly rowRate?: number | undefined
  /** Takes the row's events, and gives the time of its samples if it has any. `number` counts rows from 1. */
  readonly visit: (row: Row, number: number) => number | undefined
  readonly finish: () => Task<Described, Scope.Scope>
}

export const csvBlock = privateBlock("BIOWAVE CSV", { preamble: [0x01, "UT"] })

/** A copy of a cell that is kept. The cell itself is a view that holds its whole block in memory. */
export const detached = (cell: string): string => (cell.length < 13 ? cell : structuredClone(cell))
