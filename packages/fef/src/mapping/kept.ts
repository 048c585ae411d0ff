// What a section holds beyond the model's typed fields is kept as BER, in a private attribute.
import { type AttributeList, concatBytes, privateBlock } from "@biowave/core/codec"
import { encodeBer } from "../ber/encode.js"
import type { Ber } from "../ber/types.js"
import { tryDecode } from "../ber/values.js"

const MEMBERS = {
  archive: [0x01, "OB"],
  provider: [0x02, "OB"],
  demographics: [0x03, "OB"],
  test: [0x04, "OB"],
  system: [0x05, "OB"],
  laterTests: [0x06, "OB"],
  realTimeArrays: [0x10, "OB"],
  timeArrays: [0x11, "OB"],
  distributions: [0x12, "OB"],
  numericDescription: [0x20, "OB"],
  enumerationDescription: [0x21, "OB"],
  enumeration: [0x22, "OB"],
  alert: [0x23, "OB"],
  attributeChange: [0x24, "OB"],
} as const

const block = privateBlock("BIOWAVE FEF", MEMBERS)

type Name = keyof typeof MEMBERS

/** The length is made even, as DICOM would make it. */
export const keepBytes = (list: AttributeList, name: Name, bytes: Uint8Array): AttributeList =>
  block.set(list, { ...block.get(list), [name]: concatBytes([bytes, new Uint8Array(bytes.length % 2)]) })

export interface Kept<A> {
  /** A part without any member adds nothing, unless `always` is set. */
  readonly store: (list: AttributeList, part: Partial<A>, always?: boolean) => AttributeList
  /** Undefined when the attribute is absent or faulty. */
  readonly load: (list: AttributeList | undefined) => Partial<A> | undefined
}

export function kept<A>(name: Name, schema: Ber<A>): Kept<A> {
  // The events of one metric share their list.
  const loaded = new WeakMap<AttributeList, Partial<A> | undefined>()
  return {
    store: (list, part, always = false) =>
      always || Object.values(part).some((member) => member !== undefined)
        ? keepBytes(list, name, encodeBer(schema, part))
        : list,
    load: (list) => {
      if (!list?.length) return undefined
      if (!loaded.has(list)) loaded.set(list, tryDecode(schema, block.get(list)[name], true))
      return loaded.get(list)
    },
  }
}

export const unlessEmpty = <A>(items: ReadonlyArray<A> | undefined): ReadonlyArray<A> | undefined =>
  items?.length ? items : undefined
