import { coreRules, type Report, type Rule } from "@biowave/core/codec"
import { rules } from "../rules.js"
import { nameOf, pathTo } from "./dictionary.js"
import type { Level } from "./level.js"
import type { Window } from "./window.js"

/** Reports the faults that a parser meets, and moves it to where it can go on. */
export class Recovery {
  /** The file has ended too early, and nothing more can be read. */
  stopped = false
  private readonly window: Window
  private readonly report: Report

  constructor(window: Window, report: Report) {
    this.window = window
    this.report = report
  }

  /** Where a value of `length` bytes ends, cut to what holds it. */
  endOf(length: number, end: number, level: Level, tag: string): number {
    const left = end - this.window.position
    if (length <= left) return this.window.position + length
    const rule = end === this.window.source.size ? coreRules.truncated : rules.structure
    this.fault(rule, `Found ${left} bytes left, expected the ${length} that are stated`, level, tag)
    return end
  }

  overrun(what: string, end: number, level: Level, tag?: string): void {
    if (this.stopped) return
    const atEnd = end === this.window.source.size
    this.fault(
      atEnd ? coreRules.truncated : rules.structure,
      `Found no delimiter, expected the end of ${what}`,
      level,
      tag,
    )
    this.stopped = atEnd
    if (!atEnd) this.window.position = end
  }

  stopAtGarbage(level: Level, end: number, zeros: boolean): void {
    const left = end - this.window.position
    const atEnd = end === this.window.source.size
    const found = zeros ? `zeros, ${left} bytes before the end` : `${left} bytes`
    this.fault(atEnd && !zeros ? coreRules.truncated : rules.structure, `Found ${found}, expected an element`, level)
    this.window.position = end
    this.stopped = atEnd
  }

  fault(rule: Rule, message: string, level: Level, tag?: string): void {
    const path = tag === undefined ? level.path() : pathTo(level.path(), nameOf(tag))
    this.report(rule, message, { path: path || undefined, offset: this.window.position })
  }
}
