import { DEFAULT_LIMITS, isBiowaveError } from "@biowave/core/codec"
import { strictly } from "../rules.js"
import { Decoder } from "./decode.js"
import { isRecord, type Path, type Shape, shapeOf } from "./shape.js"
import { Skeleton } from "./skeleton.js"
import type { Ber } from "./types.js"

/** The value of one small element, whatever its outer tag. Undefined when the bytes are not a faultless one. */
export function tryDecode<A>(schema: Ber<A>, bytes: Uint8Array | undefined): A | undefined
export function tryDecode<A>(schema: Ber<A>, bytes: Uint8Array | undefined, partial: true): Partial<A> | undefined
export function tryDecode(schema: Ber<unknown>, bytes: Uint8Array | undefined, partial = false): unknown {
  if (!bytes) return undefined
  try {
    const decoder = new Decoder(Skeleton.of(bytes), 0, { limits: DEFAULT_LIMITS, report: strictly, partial })
    const root = decoder.root()
    return root && decoder.value(shapeOf(schema), root)
  } catch (error) {
    if (isBiowaveError(error)) return undefined
    throw error
  }
}

/** `path` is valid only during the call. `section` is the sequence that holds the value. */
export type Visitor = (shape: Shape, value: unknown, path: Path, section: object | undefined) => void

/** Visits a value and all that it holds, parents first. */
export function visitValues<A>(schema: Ber<A>, root: Partial<A>, visit: Visitor): void {
  const path: Array<string | number> = []
  const step = (name: string | number, shape: Shape, value: unknown, section: object | undefined): void => {
    if (value === undefined) return
    path.push(name)
    walk(shape, value, section)
    path.pop()
  }
  const walk = (shape: Shape, value: unknown, section: object | undefined): void => {
    visit(shape, value, path, section)
    if (shape.kind === "list" && Array.isArray(value)) {
      for (let at = 0; at < value.length; at++) step(at, shape.item(), value[at], section)
    } else if ((shape.kind === "sequence" || shape.kind === "choice") && isRecord(value)) {
      for (const member of shape.members) step(member.name, member.shape, value[member.name], value)
    }
  }
  walk(shapeOf(schema), root, undefined)
}
