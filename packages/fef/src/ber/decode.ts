import { concatBytes, itemAt, type Limits, type Report, type Rule, refusal, sumOf } from "@biowave/core/codec"
import { rules } from "../rules.js"
import { type Element, ElementCursor, type Extent } from "./cursor.js"
import { decodeLeaf } from "./leaves.js"
import { blankOf, findAlternative, findMember } from "./members.js"
import { accepts, isDefault, type Leaf, SEQUENCE, type Shape, type ShapeOf, type Traits, tagText } from "./shape.js"
import type { Skeleton } from "./skeleton.js"

/** Follows the decoder through the file. */
export interface Tracer {
  readonly enter: (name: string | number, element: Element) => void
  readonly leave: (shape: Shape | undefined, value: unknown, end: number) => void
}

export interface DecodeSettings {
  readonly limits: Limits
  readonly report: Report
  /** Tags enclose the universal ones, where implicit tags replace them. */
  readonly explicit?: boolean
  /** The outermost sequence may lack members. */
  readonly partial?: boolean
  /** With this, a sample block stays in the file: its value is an empty array, which is its key here. */
  readonly blocks?: Map<Uint8Array, ReadonlyArray<Extent>>
  /** Is given the position of each section that has a handle or a block. */
  readonly offsets?: Map<object, number>
  readonly tracer?: Tracer | undefined
}

type Policy = Traits["whenIncomplete"]

/** Walks a shape and the elements together. A value that cannot be had is reported, and is undefined. */
export class Decoder {
  readonly cursor: ElementCursor
  private readonly settings: DecodeSettings

  constructor(skeleton: Skeleton, start: number, settings: DecodeSettings) {
    this.cursor = new ElementCursor(skeleton, start, settings.limits, settings.report)
    this.settings = settings
  }

  /** The element that the cursor starts at. */
  root(): Element | undefined {
    const { size } = this.cursor.skeleton
    return this.cursor.next({ end: size, length: size, depth: 0 })
  }

  value(shape: Shape, element: Element, inherited?: Policy): unknown {
    const policy = shape.whenIncomplete ?? inherited
    const encloses = shape.kind === "choice" || shape.kind === "any"
    const holdsOthers = shape.kind === "sequence" || shape.kind === "list"
    const wrapped = shape.tag !== undefined && (encloses || (holdsOthers && this.settings.explicit))
    if (!wrapped) return this.contents(shape, element, policy)
    const inner = element.constructed ? this.cursor.next(element) : undefined
    if (!inner) {
      if (!element.constructed) this.cursor.skip(element)
      return this.complain(rules.value, `Found ${tagText(element.tag)} without an element, expected one in it`, element)
    }
    const value = holdsOthers && inner.tag !== SEQUENCE ? this.stray(inner) : this.contents(shape, inner, policy)
    for (let extra = this.cursor.next(element); extra; extra = this.cursor.next(element)) this.stray(extra)
    return value
  }

  private contents(shape: Shape, element: Element, policy: Policy): unknown {
    switch (shape.kind) {
      case "sequence":
        return element.constructed ? this.sequence(shape, element, policy) : this.stray(element)
      case "list":
        return element.constructed ? this.list(shape, element, policy) : this.stray(element)
      case "choice": {
        const member = findAlternative(shape, element, this.settings.explicit === true)
        const value = member ? this.named(member.name, member.shape, element, policy) : this.stray(element)
        return member && value !== undefined ? { [member.name]: value } : undefined
      }
      case "any": {
        const bytes = this.cursor.whole(element)
        return this.cursor.cutOff ? undefined : bytes
      }
      case "block":
        return this.block(element)
      default:
        return this.leaf(shape, element)
    }
  }

  private named(name: string | number, shape: Shape, element: Element, policy: Policy): unknown {
    this.cursor.path.push(name)
    this.settings.tracer?.enter(name, element)
    const value = this.value(shape, element, policy)
    this.settings.tracer?.leave(shape, value, this.cursor.at)
    this.cursor.path.pop()
    return value
  }

  private sequence(shape: ShapeOf<"sequence">, element: Element, policy: Policy): unknown {
    const { cursor } = this
    const value: Record<string, unknown> = {}
    let unknown: Uint8Array[] | undefined
    let expected = 0
    for (let child = cursor.next(element); child; child = cursor.next(element)) {
      const index = findMember(shape, child.tag, expected)
      const member = shape.members[index]
      if (!member) {
        unknown ??= []
        unknown.push(this.unknownMember(child))
        continue
      }
      if (index < expected) {
        this.complain(rules.memberOrder, `Found ${member.name} late or twice, expected each member in order`, child)
      }
      expected = Math.max(expected, index + 1)
      const found = this.named(member.name, member.shape, child, policy)
      if (found !== undefined && !isDefault(member.shape, found)) value[member.name] ??= found
    }
    if (unknown && !cursor.cutOff) value.unknown = unknown
    if ("handle" in value || "data" in value) this.settings.offsets?.set(value, element.offset)
    return this.settings.partial && element.depth === 1 ? value : this.completed(shape, value, element, policy)
  }

  private completed(shape: ShapeOf<"sequence">, value: Record<string, unknown>, element: Element, policy: Policy) {
    for (const { name, shape: member } of shape.members) {
      if (member.optional || value[name] !== undefined) continue
      const message = `Found no ${name}, expected this required member`
      if (policy === "refuse" && !this.cursor.cutOff) {
        throw refusal(rules.missingMember, message, this.cursor.place(element.offset))
      }
      this.complain(rules.missingMember, message, element)
      if (policy) return undefined
      value[name] = blankOf(member)
    }
    return value
  }

  private unknownMember(element: Element): Uint8Array {
    this.complain(rules.unknownMember, `Found ${tagText(element.tag)}, expected a member of this section`, element)
    this.settings.tracer?.enter(`unknown ${tagText(element.tag)}`, element)
    const bytes = this.cursor.whole(element)
    this.settings.tracer?.leave(undefined, bytes, this.cursor.at)
    return bytes
  }

  private list(shape: ShapeOf<"list">, element: Element, policy: Policy): unknown[] {
    const { cursor } = this
    const item = shape.item()
    const items: unknown[] = []
    let count = 0
    for (let child = cursor.next(element); child; child = cursor.next(element), count++) {
      const value = accepts(item, child.tag) ? this.named(count, item, child, policy) : this.stray(child)
      if (value !== undefined) items.push(value)
      else if ((item.whenIncomplete ?? policy) === "refuse" && !cursor.cutOff) {
        throw refusal(rules.value, "Found an item that cannot be read, expected a section", cursor.place(child.offset))
      }
    }
    if (count < shape.min) this.complain(rules.value, `Found ${count} items, expected ${shape.min} or more`, element)
    return items
  }

  private block(element: Element): Uint8Array {
    const extents = this.cursor.extents(element)
    if (!this.settings.blocks) return concatBytes(extents.map((extent) => this.view(extent)))
    const key = new Uint8Array()
    this.settings.blocks.set(key, extents)
    return key
  }

  private leaf(shape: Leaf, element: Element): unknown {
    const extents = this.cursor.extents(element)
    if (this.cursor.cutOff && (element.constructed || element.length !== element.end - element.start)) return undefined
    const value = decodeLeaf(shape, this.joined(shape, extents), (rule, text) => this.complain(rule, text, element))
    if (value !== undefined) return value
    const size = sumOf(extents, ({ length }) => length)
    return this.complain(rules.value, `Found ${size} bytes that cannot be read, expected ${shape.kind}`, element)
  }

  private joined(shape: Leaf, extents: ReadonlyArray<Extent>): Uint8Array {
    if (extents.length === 1) return this.view(itemAt(extents, 0))
    const parts = extents.map((extent) => this.view(extent))
    if (shape.kind !== "bits") return concatBytes(parts)
    // Each segment begins with its count of unused bits, and only the last may have any.
    return concatBytes([Uint8Array.of(parts.at(-1)?.[0] ?? 0), ...parts.map((part) => part.subarray(1))])
  }

  private view({ offset, length }: Extent): Uint8Array {
    return this.cursor.skeleton.view(offset, offset + length)
  }

  private stray(element: Element): undefined {
    this.cursor.skip(element)
    const form = element.constructed ? "constructed" : "primitive"
    return this.complain(rules.value, `Found a ${form} ${tagText(element.tag)}, expected another type here`, element)
  }

  /** What the end of the file has cut off is reported once, as that. */
  private complain(rule: Rule, message: string, { offset }: Element): undefined {
    if (!this.cursor.cutOff) this.settings.report(rule, message, this.cursor.place(offset))
    return undefined
  }
}
