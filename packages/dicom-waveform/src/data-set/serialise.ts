import {
  type Attribute,
  type AttributeList,
  concatBytes,
  EncodeError,
  findAttribute,
  setAttributes,
  sumOf,
  type Vr,
} from "@biowave/core/codec"
import { type CharacterSet, characterSetOf, DEFAULT_SET, UTF8, UTF8_TERM } from "./character-set.js"
import { requireLoaded } from "./deferred.js"
import { nameOf } from "./dictionary.js"
import { headerBytes } from "./element-header.js"
import { isFragments } from "./fragments.js"
import { PIXEL_DATA } from "./implicit-vr.js"
import type { Encoding } from "./transfer-syntax.js"
import { delimitersOf, valueBytes } from "./values.js"
import { followsCharacterSet, ITEM, ITEM_END, isText, SEQUENCE_END, UNDEFINED_LENGTH, VRS } from "./vr.js"

interface Sized {
  readonly length: number
}

export interface SerialiseOptions<Outside extends Sized> {
  readonly encoding: Encoding
  readonly encapsulated?: boolean
  /** Values that the caller supplies in place of an attribute's own. */
  readonly outside?: ReadonlyMap<Attribute, ReadonlyArray<Uint8Array | Outside>>
}

const CHARACTER_SET = "00080005"

const declaredIn = (list: AttributeList): ReadonlyArray<string> | undefined =>
  findAttribute(list, CHARACTER_SET, "CS")?.values

/** Whether the set holds all the text that it would apply to. */
function holdsText(list: AttributeList, set: CharacterSet): boolean {
  return list.every((attribute) => {
    if (attribute.vr === "SQ")
      return attribute.values.every(({ attributes }) => declaredIn(attributes) || holdsText(attributes, set))
    if (!isText(attribute) || !followsCharacterSet(attribute.vr)) return true
    return attribute.values.every((value) => set.encode(value, delimitersOf(attribute.vr)))
  })
}

/** The list with a character set that holds its text: the one that it declares, or else UTF-8. */
function withFittingSet(list: AttributeList): readonly [AttributeList, CharacterSet] {
  const declared = characterSetOf(declaredIn(list) ?? []) ?? DEFAULT_SET
  if (holdsText(list, declared)) return [list, declared]
  return [setAttributes(list, [{ tag: CHARACTER_SET, vr: "CS", values: [UTF8_TERM] }]), UTF8]
}

const PADDING = { space: Uint8Array.of(0x20), zero: Uint8Array.of(0) }
const paddingOf = (vr: Vr): Uint8Array => (vr === "UI" || VRS[vr].kind === "binary" ? PADDING.zero : PADDING.space)

/** Lays out attribute lists as pieces that follow each other. Each call gives the number of bytes that it added. */
export class Serialiser<Outside extends Sized = never> {
  readonly pieces: Array<Uint8Array | Outside> = []
  private readonly options: SerialiseOptions<Outside>

  constructor(options: SerialiseOptions<Outside>) {
    this.options = options
  }

  /** With no inherited set, the list is a whole data set. */
  list(given: AttributeList, inherited?: CharacterSet): number {
    const [list, set] = inherited && !declaredIn(given) ? [given, inherited] : withFittingSet(given)
    let size = 0
    let group: { readonly prefix: string; readonly slot: number; readonly from: number } | undefined
    for (const [index, attribute] of list.entries()) {
      const isGroupLength = attribute.vr === "UL" && attribute.tag.endsWith("0000")
      size += this.element(isGroupLength ? { ...attribute, values: [0] } : attribute, set)
      if (isGroupLength) group = { prefix: attribute.tag.slice(0, 4), slot: this.pieces.length - 1, from: size }
      if (group && !list[index + 1]?.tag.startsWith(group.prefix)) {
        const length = { tag: attribute.tag, vr: "UL", values: [size - group.from] } as const
        this.pieces[group.slot] = valueBytes(length, this.options.encoding.little, set)
        group = undefined
      }
    }
    return size
  }

  item(list: AttributeList, set: CharacterSet): number {
    return this.nested(ITEM, undefined, ITEM_END, () => this.list(list, set))
  }

  private element(attribute: Attribute, set: CharacterSet): number {
    requireLoaded(attribute)
    const { encoding, encapsulated, outside } = this.options
    const tag = Number.parseInt(attribute.tag, 16)
    if (tag >= ITEM && tag <= SEQUENCE_END)
      throw new EncodeError({ message: `Found ${nameOf(attribute.tag)} as an attribute, but that tag marks items` })
    const supplied = outside?.get(attribute)
    const addAll = (pieces: ReadonlyArray<Uint8Array | Outside>): number => sumOf(pieces, (piece) => this.add(piece))
    if (attribute.vr === "SQ") {
      const items = (): number => sumOf(attribute.values, (item) => this.item(item.attributes, set))
      // Only an undefined length shows a reader of implicit VR that a tag which it does not know is a sequence.
      const unknown = !encoding.explicit && nameOf(attribute.tag).startsWith("(")
      return this.nested(tag, "SQ", SEQUENCE_END, supplied ? () => addAll(supplied) : items, unknown)
    }
    if (encapsulated && attribute.tag === PIXEL_DATA && attribute.vr === "OB" && isFragments(attribute.values)) {
      return this.nested(tag, "OB", SEQUENCE_END, () => this.add(attribute.values), true)
    }
    const own = supplied ?? [valueBytes(attribute, encoding.little, set)]
    const unpadded = sumOf<Sized>(own, ({ length }) => length)
    const length = unpadded + (unpadded % 2)
    if (length >= UNDEFINED_LENGTH)
      throw new EncodeError({ message: `Found ${length} bytes in ${nameOf(attribute.tag)}, expected less than 4 GiB` })
    // PS3.5 6.2.2: a value too long for its 16-bit length becomes UN, which is always little endian.
    const overlong = encoding.explicit && length > 0xffff && !VRS[attribute.vr].long
    const header = this.add(this.header(tag, overlong ? "UN" : attribute.vr, length))
    const value = addAll(overlong ? [valueBytes(attribute, true, set)] : own)
    return header + value + (length > unpadded ? this.add(paddingOf(attribute.vr)) : 0)
  }

  /** Its length is defined unless it is `open`, or too long for that. */
  private nested(tag: number, vr: Vr | undefined, delimiter: number, fill: () => number, open = false): number {
    const slot = this.pieces.push(PADDING.zero) - 1
    const length = fill()
    const delimited = open || length >= UNDEFINED_LENGTH
    const header = this.header(tag, vr, delimited ? UNDEFINED_LENGTH : length)
    this.pieces[slot] = header
    return header.length + length + (delimited ? this.add(this.header(delimiter, undefined, 0)) : 0)
  }

  private header(tag: number, vr: Vr | undefined, length: number): Uint8Array {
    const { explicit, little } = this.options.encoding
    return headerBytes(tag, explicit ? vr : undefined, length, little)
  }

  private add(piece: Uint8Array | Outside): number {
    this.pieces.push(piece)
    return piece.length
  }
}

export function serialise(list: AttributeList, options: SerialiseOptions<never>): Uint8Array<ArrayBuffer> {
  const serialiser = new Serialiser(options)
  serialiser.list(list)
  return concatBytes(serialiser.pieces)
}
