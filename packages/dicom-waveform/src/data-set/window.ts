import { checkpoint, type RunOptions, readExactly, type Source, type Task, viewOf } from "@biowave/core/codec"
import * as Effect from "effect/Effect"

/** Parsing that stops to ask for the number of bytes that it needs at the window's position. */
export type Parsing<A> = Generator<number, A, void>

const FIRST_READ = 2 ** 15
const LONGEST_READ = 2 ** 20

/** A position in a source, and the bytes around it. The parser stays plain code, and waits only when these run out. */
export class Window {
  bytes: Uint8Array = new Uint8Array()
  view: DataView = viewOf(this.bytes)
  /** The position of `bytes` in the source. */
  start = 0
  position: number
  readonly source: Source

  constructor(source: Source, position: number) {
    this.source = source
    this.position = position
  }

  /** The position as an index of `bytes`. */
  get at(): number {
    return this.position - this.start
  }

  holds(length: number): boolean {
    return this.at >= 0 && this.at + length <= this.bytes.length
  }

  tag(little: boolean): number {
    return this.view.getUint16(this.at, little) * 0x10000 + this.view.getUint16(this.at + 2, little)
  }

  run<A>(parsing: Parsing<A>, options: RunOptions): Task<A> {
    return drive(this, parsing, options)
  }
}

const drive = Effect.fnUntraced(function* <A>(window: Window, parsing: Parsing<A>, options: RunOptions) {
  for (let step = parsing.next(); ; step = parsing.next()) {
    if (step.done) return step.value
    const { source, position } = window
    // Reads grow while they follow each other, and start small again after a value that was skipped.
    const grown = window.at <= window.bytes.length ? Math.min(LONGEST_READ, 2 * window.bytes.length) : 0
    const length = Math.max(step.value, Math.min(Math.max(FIRST_READ, grown), source.size - position))
    if (grown === LONGEST_READ) yield* checkpoint(options, "reading", position / source.size)
    window.bytes = yield* readExactly(source, position, length)
    window.view = viewOf(window.bytes)
    window.start = position
  }
})
