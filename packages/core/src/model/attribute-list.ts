import { EncodeError } from "../errors.js"
import type { Attribute, AttributeList, AttributeOf, Vr } from "./attribute.js"

const hex = (value: number, digits: number): string => value.toString(16).toUpperCase().padStart(digits, "0")

const hasVr = <V extends Vr>(attribute: Attribute, vr: V): attribute is AttributeOf<V> => attribute.vr === vr

/** The attribute with this tag, if it has this value representation. */
export function findAttribute<V extends Vr>(list: AttributeList, tag: string, vr: V): AttributeOf<V> | undefined {
  const attribute = list.find((candidate) => candidate.tag === tag)
  return attribute && hasVr(attribute, vr) ? attribute : undefined
}

/** The list with these attributes put in their places, replacing any of the same tag. */
export function setAttributes(list: AttributeList, added: ReadonlyArray<Attribute>): AttributeList {
  const byTag = new Map([...list, ...added].map((attribute) => [attribute.tag, attribute]))
  return [...byTag.values()].sort((a, b) => (a.tag < b.tag ? -1 : 1))
}

export const isPrivateTag = (tag: string): boolean => Number.parseInt(tag.slice(0, 4), 16) % 2 === 1

export const isPrivateCreatorTag = (tag: string): boolean =>
  isPrivateTag(tag) && tag.slice(4, 6) === "00" && tag.slice(6) >= "10"

/** The name of the block that a private attribute belongs to. */
export const privateCreatorOf = (list: AttributeList, tag: string): string | undefined =>
  isPrivateTag(tag) ? findAttribute(list, `${tag.slice(0, 4)}00${tag.slice(4, 6)}`, "LO")?.values[0] : undefined

type Members = Record<string, readonly [element: number, vr: Vr]>
export type BlockValues<M extends Members> = { [Name in keyof M]?: AttributeOf<M[Name][1]>["values"] | undefined }

/** A format's private attributes, by name. */
export interface PrivateBlock<M extends Members> {
  readonly get: (list: AttributeList) => BlockValues<M>
  /** The list with the block replaced by these values. With no value, the block is removed. */
  readonly set: (list: AttributeList, values: BlockValues<M>) => AttributeList
}

const GROUP = "0009"
const SLOTS = Array.from({ length: 0xf0 }, (_, index) => hex(0x10 + index, 2))

/**
 * Declares a private block, such as `privateBlock("BIOWAVE EDF", { reserved: [0x01, "UT"] })`.
 * Users store these, so a creator's name and its element numbers never change.
 */
export function privateBlock<const M extends Members>(creator: string, members: M): PrivateBlock<M>
export function privateBlock(creator: string, members: Members): PrivateBlock<Members> {
  const slotIn = (list: AttributeList): string | undefined =>
    list
      .find(({ tag, vr, values }) => tag.startsWith(`${GROUP}00`) && vr === "LO" && values[0] === creator)
      ?.tag.slice(6)
  const inSlot = (tag: string, slot: string | undefined): boolean =>
    slot !== undefined && (tag === `${GROUP}00${slot}` || tag.startsWith(GROUP + slot))
  return {
    get: (list) => {
      const slot = slotIn(list)
      if (slot === undefined) return {}
      return Object.fromEntries(
        Object.entries(members).flatMap(([name, [element, vr]]) => {
          const attribute = findAttribute(list, GROUP + slot + hex(element, 2), vr)
          return attribute ? [[name, attribute.values]] : []
        }),
      )
    },
    set: (list, given) => {
      const oldSlot = slotIn(list)
      const others = list.filter(({ tag }) => !inSlot(tag, oldSlot))
      const slot = oldSlot ?? SLOTS.find((free) => !others.some(({ tag }) => inSlot(tag, free)))
      if (slot === undefined) throw new EncodeError({ message: `All 240 private blocks of group ${GROUP} are in use` })
      const added = Object.entries(members).flatMap(([name, [element, vr]]) => {
        const values = given[name]
        // `BlockValues` pairs each member's values with its VR; the loop over names hides that from the compiler.
        return values === undefined ? [] : [{ tag: GROUP + slot + hex(element, 2), vr, values } as Attribute]
      })
      if (added.length === 0) return others
      return setAttributes(others, [{ tag: `${GROUP}00${slot}`, vr: "LO", values: [creator] }, ...added])
    },
  }
}
