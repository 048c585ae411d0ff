import { coreRules, enforceLimit, type Limits, type Place, type Report, refusal } from "@biowave/core/codec"
import { rules } from "../rules.js"
import { type Head, isEndOfContents } from "./element.js"
import { pathText, tagText } from "./shape.js"
import type { Skeleton } from "./skeleton.js"

export interface Element extends Head {
  /** Where the contents end at the latest. */
  readonly end: number
  readonly depth: number
}

/** A range of the file. */
export interface Extent {
  readonly offset: number
  readonly length: number
}

/** Steps through nested elements of definite and indefinite length. */
export class ElementCursor {
  /** The end of what has been read. */
  at: number
  /** The file ended within an element. */
  truncated = false
  readonly path: Array<string | number> = []
  readonly skeleton: Skeleton
  private readonly limits: Limits
  private readonly report: Report

  constructor(skeleton: Skeleton, start: number, limits: Limits, report: Report) {
    this.skeleton = skeleton
    this.at = start
    this.limits = limits
    this.report = report
  }

  place(offset: number): Place {
    return { path: pathText(this.path) || undefined, offset }
  }

  /** The next element in `parent`, or undefined at its end. The one before must have been read or skipped. */
  next(parent: Pick<Element, "end" | "length" | "depth">): Element | undefined {
    const { at, skeleton } = this
    if (at >= parent.end && parent.length !== undefined) return undefined
    const head = at < parent.end ? skeleton.head(at) : undefined
    if (!head || head.start > parent.end) return this.overrun("an element without its end", at, parent.end)
    this.at = head.start
    if (isEndOfContents(head)) {
      if (parent.length === undefined) return undefined
      throw refusal(rules.ber, "Found two zero bytes, expected an element", this.place(at))
    }
    const { tag, constructed, start, length } = head
    enforceLimit(this.limits, "maxDepth", parent.depth + 1, "The archive")
    const end = length === undefined ? parent.end : start + length
    if (end > parent.end) {
      this.overrun(`${tagText(tag)} of ${length} bytes where ${parent.end - start} are left`, at, parent.end)
      this.at = start
    }
    return { tag, constructed, offset: at, start, length, end: Math.min(end, parent.end), depth: parent.depth + 1 }
  }

  /** Moves past what is left of an element that has not been read to its end. */
  skip(element: Element): void {
    if (element.length !== undefined) this.at = element.end
    else for (let child = this.next(element); child; child = this.next(element)) this.skip(child)
  }

  /** The primitive contents of an element: several when a string comes in segments, or inside an explicit tag. */
  extents(element: Element, found: Extent[] = []): Extent[] {
    if (element.constructed) {
      for (let child = this.next(element); child; child = this.next(element)) this.extents(child, found)
    } else {
      found.push({ offset: element.start, length: element.end - element.start })
      this.at = element.end
    }
    return found
  }

  /** A copy of a whole element, with its tag and length. */
  whole(element: Element): Uint8Array {
    this.skip(element)
    return this.skeleton.view(element.offset, this.at).slice()
  }

  /** Whether the end of the file has cut off the element that was just read. */
  get cutOff(): boolean {
    return this.truncated && this.at >= this.skeleton.size
  }

  private overrun(found: string, offset: number, end: number): undefined {
    if (end < this.skeleton.size) {
      throw refusal(rules.ber, `Found ${found}, expected it to end within its parent`, this.place(offset))
    }
    if (!this.truncated) this.report(coreRules.truncated, `Found ${found}, expected more of the file`, { offset })
    this.truncated = true
    this.at = end
    return undefined
  }
}
