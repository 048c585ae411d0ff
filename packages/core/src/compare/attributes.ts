import { counted } from "../collections.js"
import type { Attribute, AttributeList } from "../model/attribute.js"
import { isPrivateCreatorTag, privateCreatorOf } from "../model/attribute-list.js"
import { bytesOf } from "../model/typed-array.js"

/** By name, so that a private block is the same in whichever slot it lies. */
function byName(list: AttributeList): Map<string, Attribute> {
  const named = list.filter(({ tag }) => !isPrivateCreatorTag(tag))
  return new Map(
    named.map((attribute) => {
      const { tag } = attribute
      const creator = privateCreatorOf(list, tag)
      const element = creator === undefined ? tag.slice(4) : `${creator},${tag.slice(6)}`
      return [`(${tag.slice(0, 4)},${element})`, attribute]
    }),
  )
}

function sameValues(a: Attribute, b: Attribute): boolean {
  if (a.vr !== b.vr || a.values.length !== b.values.length) return false
  if (a.vr === "SQ" && b.vr === "SQ") {
    return a.values.every((item, at) => attributeChanges(item.attributes, b.values[at]?.attributes) === undefined)
  }
  if (ArrayBuffer.isView(a.values) && ArrayBuffer.isView(b.values)) {
    const other = bytesOf(b.values)
    return bytesOf(a.values).every((byte, at) => byte === other[at])
  }
  const others: ArrayLike<unknown> = b.values
  return Array.from<unknown>(a.values).every((value, at) => value === others[at] || Object.is(value, others[at]))
}

/** How the second list departs from the first, in words. Undefined when they hold the same. */
export function attributeChanges(first: AttributeList = [], second: AttributeList = []): string | undefined {
  if (first === second || first.length + second.length === 0) return undefined
  const a = byName(first)
  const b = byName(second)
  const changed = [...a].filter(([name, attribute]) => !sameValues(attribute, b.get(name) ?? attribute))
  const lists = {
    missing: [...a.keys()].filter((name) => !b.has(name)),
    changed: changed.map(([name]) => name),
    added: [...b.keys()].filter((name) => !a.has(name)),
  }
  const parts = Object.entries(lists)
    .filter(([, names]) => names.length > 0)
    .map(([how, names]) => {
      const examples = names.slice(0, 3).join(" ") + (names.length > 3 ? " …" : "")
      return `${counted(names.length, "attribute")} ${how}: ${examples}`
    })
  return parts.length > 0 ? parts.join("; ") : undefined
}
