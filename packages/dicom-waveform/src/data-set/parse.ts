import {
  type Attribute,
  type AttributeList,
  decodeLatin1,
  decodeLoose,
  enforceLimit,
  findAttribute,
  type Limits,
  quoted,
  type Report,
  type SequenceItem,
  setAttributes,
  type Vr,
} from "@biowave/core/codec"
import { rules } from "../rules.js"
import { plainAscii } from "./character-set.js"
import type { DeferredAttribute, Extent } from "./deferred.js"
import { nameOf, pathTo } from "./dictionary.js"
import { type ElementHeader, readElementHeader } from "./element-header.js"
import { skipFragments } from "./fragments.js"
import { impliedVr, PIXEL_DATA, withByteSamples } from "./implicit-vr.js"
import { adopt, type Level } from "./level.js"
import { Recovery } from "./recovery.js"
import { IMPLICIT } from "./transfer-syntax.js"
import { delimitersOf, emptyAttribute, isSpelled, packedAttribute, type SpelledVr, spelledAttribute } from "./values.js"
import { followsCharacterSet, ITEM, ITEM_END, SEQUENCE_END, UNDEFINED_LENGTH, VRS } from "./vr.js"
import type { Parsing, Window } from "./window.js"

export interface ParseOptions {
  readonly report: Report
  readonly limits: Limits
  /** Chooses the binary values, and the sequences of defined length, that stay in the source. */
  readonly defer?: ((tag: string, vr: Vr, length: number) => boolean) | undefined
  /** Receives the place of each element, header included. */
  readonly places?: WeakMap<Attribute, Extent> | undefined
}

/** An empty element or item has 8 bytes in the file, and about this many in memory. */
const OBJECT_BYTES = 128

/** Reads elements and items. It reports each fault, and keeps what it has read when it cannot go on. */
export class Parser {
  /** The memory that what was read takes, roughly. */
  buffered = 0
  private readonly recovery: Recovery
  private readonly window: Window
  private readonly options: ParseOptions

  constructor(window: Window, options: ParseOptions) {
    this.window = window
    this.recovery = new Recovery(window, options.report)
    this.options = options
  }

  /** The elements up to `end`, or up to an item delimiter if `delimited`, or as long as they are in `group`. */
  *elements(level: Level, end: number, delimited: boolean, group?: number): Parsing<AttributeList> {
    const { window } = this
    const list: Attribute[] = []
    let ordered = true
    let closed = !delimited
    while (window.position < end && !this.recovery.stopped) {
      const needed = Math.min(12, end - window.position)
      if (!window.holds(needed)) yield needed
      if (group !== undefined && (needed < 2 || window.view.getUint16(window.at, true) !== group)) break
      const header = readElementHeader(window, level.encoding, needed)
      if (!header || (header.number === 0 && header.length === 0)) {
        this.recovery.stopAtGarbage(level, end, header !== undefined)
      } else if (header.number === ITEM_END && delimited) {
        window.position += 8
        closed = true
        break
      } else if (header.number >= ITEM && header.number <= SEQUENCE_END) {
        this.recovery.fault(rules.structure, `Found the delimiter ${nameOf(header.tag)}, expected an element`, level)
        closed = true
        if (delimited) break
        window.position += 8
      } else {
        const offset = window.position
        const vr = this.vrOf(header, list, level)
        window.position += header.size
        const attribute = this.nearby(header, vr, level, end) ?? (yield* this.value(header, vr, level, end))
        this.options.places?.set(attribute, { offset, length: window.position - offset })
        if (list.length > 0 && header.tag <= (list[list.length - 1]?.tag ?? "")) {
          this.recovery.fault(
            rules.tagOrder,
            `Found ${nameOf(header.tag)} out of order or twice, expected ascending tags`,
            level,
          )
          ordered = false
        }
        this.reserve(OBJECT_BYTES)
        list.push(attribute)
        adopt(attribute, level)
      }
    }
    if (!closed) this.recovery.overrun("an item", end, level)
    // Of two elements with one tag the first counts.
    const sorted = ordered ? list : setAttributes([], list.reverse())
    const byteSamples = !level.encoding.explicit && findAttribute(sorted, "54001004", "US")?.values[0] === 8
    return byteSamples ? withByteSamples(sorted) : sorted
  }

  /** Visits the items of the sequence `tag` up to `end`, or up to its delimiter if `delimited`. */
  *items(
    tag: string,
    parent: Level,
    end: number,
    delimited: boolean,
    visit: (item: SequenceItem, index: number) => void,
  ): Parsing<void> {
    const { window } = this
    const { encoding, characterSet, signedPixels } = parent
    const { little } = encoding
    for (let index = 0; !this.recovery.stopped && (delimited || window.position < end); index++) {
      if (window.position + 8 > end) return this.recovery.overrun("a sequence", end, parent, tag)
      if (!window.holds(8)) yield 8
      const offset = window.position
      const marker = window.tag(little)
      const length = window.view.getUint32(window.at + 4, little)
      if (marker !== ITEM && marker !== SEQUENCE_END) {
        this.recovery.fault(
          rules.structure,
          "Found an element, expected an item or the end of the sequence",
          parent,
          tag,
        )
        if (!delimited) window.position = end
        return
      }
      window.position += 8
      if (marker === SEQUENCE_END) break
      const level = {
        encoding,
        characterSet,
        signedPixels,
        depth: parent.depth + 1,
        path: () => `${pathTo(parent.path(), nameOf(tag))}[${index}]`,
      }
      enforceLimit(this.options.limits, "maxDepth", level.depth, "The nesting of sequences")
      this.reserve(OBJECT_BYTES)
      const open = length === UNDEFINED_LENGTH
      const attributes = yield* this.elements(level, open ? end : this.recovery.endOf(length, end, parent, tag), open)
      visit({ attributes, offset }, index)
    }
  }

  private reserve(bytes: number): void {
    this.buffered += bytes
    enforceLimit(this.options.limits, "maxBufferedBytes", this.buffered, "Holding the attributes")
  }

  private vrOf({ tag, vr, length }: ElementHeader, earlier: AttributeList, level: Level): Vr {
    if (vr === undefined && level.encoding.explicit) {
      this.recovery.fault(
        rules.transferSyntax,
        "Found no value representation, expected one in explicit VR",
        level,
        tag,
      )
    }
    // PS3.5 6.2.2: UN stands for a value that its writer did not know, and that is in implicit VR.
    const known = vr === undefined || vr === "UN" ? impliedVr(tag, earlier, level.signedPixels) : vr
    if (length !== UNDEFINED_LENGTH)
      return VRS[known].bytes > 1 && vr === "UN" && length % VRS[known].bytes !== 0 ? "UN" : known
    return tag === PIXEL_DATA || known === "OB" || known === "OW" ? "OB" : "SQ"
  }

  /** The usual case, without the cost of a generator: a short value that lies whole in the window. */
  private nearby(header: ElementHeader, vr: Vr, level: Level, end: number): Attribute | undefined {
    const { kind } = VRS[vr]
    const atHand = this.window.holds(header.length) && this.window.position + header.length <= end
    if (vr === "SQ" || kind === "binary" || !atHand) return undefined
    this.reserve(header.length)
    return this.decode(header, vr, header.length, level)
  }

  private *value(header: ElementHeader, vr: Vr, level: Level, end: number): Parsing<Attribute> {
    const { window } = this
    const { tag } = header
    const offset = window.position
    const open = header.length === UNDEFINED_LENGTH
    const stop = !open
      ? this.recovery.endOf(header.length, end, level, tag)
      : vr === "SQ"
        ? end
        : yield* this.fragmentsEnd(tag, level, end)
    const length = stop - offset
    const deferrable = vr === "SQ" ? !open && header.vr !== "UN" : VRS[vr].kind === "binary"
    if (deferrable && this.options.defer?.(tag, vr, length)) {
      window.position = open ? Math.min(end, stop + 8) : stop
      const deferred = { offset, length, encapsulated: open, littleEndian: level.encoding.little || header.vr === "UN" }
      const attribute: DeferredAttribute = { ...emptyAttribute(tag, vr), deferred }
      return attribute
    }
    if (vr === "SQ") {
      const values: SequenceItem[] = []
      yield* this.items(tag, header.vr === "UN" ? { ...level, encoding: IMPLICIT } : level, stop, open, (item) =>
        values.push(item),
      )
      if (!open) window.position = stop
      return { tag, vr, values }
    }
    window.position = offset
    this.reserve(length)
    if (!window.holds(length)) yield length
    const attribute = this.decode(header, vr, length, level)
    if (open) window.position = Math.min(end, stop + 8)
    return attribute
  }

  private *fragmentsEnd(tag: string, level: Level, end: number): Parsing<number> {
    if (!(yield* skipFragments(this.window, end))) this.recovery.overrun("the fragments", end, level, tag)
    return this.window.position
  }

  private decode({ tag, vr: stated }: ElementHeader, vr: Exclude<Vr, "SQ">, length: number, level: Level): Attribute {
    const { window } = this
    const unit = Math.max(2, VRS[vr].bytes)
    if (length % unit !== 0)
      this.recovery.fault(
        rules.valueLength,
        `Found ${length} bytes, expected a multiple of ${unit} for ${vr}`,
        level,
        tag,
      )
    const attribute = isSpelled(vr)
      ? spelledAttribute(tag, vr, this.text(tag, vr, length, level))
      : packedAttribute(tag, vr, window.view, window.at, length, level.encoding.little || stated === "UN")

    window.position += length
    return attribute
  }

  private text(tag: string, vr: SpelledVr, length: number, level: Level): string {
    const { bytes, at } = this.window
    const plain = plainAscii(bytes, at, at + length)
    if (plain !== undefined) return plain
    const value = bytes.subarray(at, at + length)
    if (!followsCharacterSet(vr)) return decodeLatin1(value)
    const text = level.characterSet.decode(value, delimitersOf(vr))
    if (text !== undefined) return text
    const guess = decodeLoose(value)
    this.recovery.fault(
      rules.characterSet,
      `Found bytes outside the declared character set, and read them as ${quoted(guess)}`,
      level,
      tag,
    )
    return guess
  }
}
