import fc from "fast-check"
import type { Attribute, AttributeList } from "../model/attribute.js"
import { setAttributes } from "../model/attribute-list.js"

const some = <A>(value: fc.Arbitrary<A>): fc.Arbitrary<A[]> => fc.array(value, { minLength: 1, maxLength: 3 })
const word = fc.stringMatching(/^[A-Za-zÄé日]{1,12}$/)
const small = { minLength: 2, maxLength: 2 }

function attribute(tag: string, depth: number): fc.Arbitrary<Attribute> {
  const of = <const V, Values>(vr: V, values: fc.Arbitrary<Values>) => values.map((all) => ({ tag, vr, values: all }))
  const leaves: ReadonlyArray<fc.Arbitrary<Attribute>> = [
    of("LO", some(word)),
    of(
      "UT",
      word.map((text) => [text]),
    ),
    of("DS", some(fc.integer().map((value) => value / 100))),
    of("US", some(fc.nat(0xffff))),
    of("SV", some(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n))),
    of("FD", some(fc.double().map((value) => value + 0))),
    of("OB", fc.uint8Array(small)),
    of("OW", fc.uint16Array(small)),
    of("OF", fc.float32Array(small)),
  ]
  if (depth === 0) return fc.oneof(...leaves)
  return fc.oneof(...leaves, of("SQ", some(arbitraryAttributeList(depth - 1).map((attributes) => ({ attributes })))))
}

/** A vendor's private block, with sequences nested up to `depth`. */
export function arbitraryAttributeList(depth = 1): fc.Arbitrary<AttributeList> {
  const creator: Attribute = { tag: "00110010", vr: "LO", values: ["VENDOR"] }
  return fc
    .array(
      fc.nat(9).chain((element) => attribute(`0011100${element}`, depth)),
      { maxLength: 3 },
    )
    .map((members) => (members.length > 0 ? setAttributes([creator], members) : []))
}
