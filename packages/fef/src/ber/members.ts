import { itemAt } from "@biowave/core/codec"
import type { Head } from "./element.js"
import { accepts, type Member, type Shape, type ShapeOf, type Tag } from "./shape.js"

/** The index of the member that an element is, or −1. `expected` is the first that has not been passed. */
export function findMember({ members }: ShapeOf<"sequence">, tag: Tag, expected: number): number {
  const next = members[expected]?.shape
  if (next && (next.positional || (next.kind === "any" && next.tag === undefined))) return expected
  for (let step = 0; step < members.length; step++) {
    const index = (expected + step) % members.length
    if (accepts(itemAt(members, index).shape, tag)) return index
  }
  return -1
}

/** Where the two sources give one tag to a number and to a sequence, the form of the element decides. */
export function findAlternative({ members }: ShapeOf<"choice">, head: Head, explicit: boolean): Member | undefined {
  const fits = ({ shape }: Member): boolean => accepts(shape, head.tag)
  return head.constructed && !explicit ? members.findLast(fits) : members.find(fits)
}

/** What stands in for a required member that a file lacks. */
export function blankOf(shape: Shape): unknown {
  const blanks = (members: ReadonlyArray<Member>): unknown =>
    Object.fromEntries(members.map((member) => [member.name, blankOf(member.shape)]))
  switch (shape.kind) {
    case "sequence":
      return blanks(shape.members.filter((member) => !member.shape.optional))
    case "choice":
      return blanks(shape.members.slice(0, 1))
    case "integer":
      return 0
    case "uint64":
      return 0n
    case "real":
      return Number.NaN
    case "list":
    case "bits":
      return []
    case "any":
      // NULL
      return Uint8Array.of(5, 0)
    case "octets":
    case "block":
      return new Uint8Array()
    default:
      return ""
  }
}
