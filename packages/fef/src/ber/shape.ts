import type * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"

/** A tag's number and class in one value. */
export type Tag = number

export const universal = (number: number): Tag => number * 4
export const application = (number: number): Tag => number * 4 + 1
export const contextual = (number: number): Tag => number * 4 + 2

export const tagText = (tag: Tag): string =>
  `[${["UNIVERSAL ", "APPLICATION ", "", "PRIVATE "][tag % 4]}${Math.floor(tag / 4)}]`

export interface Member {
  readonly name: string
  readonly shape: Shape
}

/** The names of an INTEGER's values or a BIT STRING's bits. */
export type Names = Readonly<Record<number, string>>

export type Form =
  | { readonly kind: "integer"; readonly min: number; readonly max: number; readonly names?: Names }
  | { readonly kind: "bits"; readonly size: number; readonly names: Names }
  | { readonly kind: "octets"; readonly size?: number | undefined }
  | { readonly kind: "uint64" | "real" | "text" | "time" | "oid" }
  | { readonly kind: "block" }
  | { readonly kind: "any" }
  | { readonly kind: "sequence"; readonly members: ReadonlyArray<Member> }
  | { readonly kind: "choice"; readonly members: ReadonlyArray<Member> }
  | { readonly kind: "list"; readonly item: () => Shape; readonly min: number }

export interface Traits {
  /** Replaces the type's universal tag, or encloses a CHOICE or ANY, which have none. */
  readonly tag?: Tag
  readonly optional?: boolean
  /** The DEFAULT of an optional member. A value that equals it is left out. */
  readonly default?: number | readonly []
  /** Known by its place in the sequence, because the two sources of the format tag it differently. */
  readonly positional?: boolean
  /** What a missing member means for this section. By default a blank stands in for it. */
  readonly whenIncomplete?: "refuse" | "drop"
  /** The kind of section that this handle names. */
  readonly declares?: string
  /** The kinds of section that this reference may name. An empty list allows all. */
  readonly refersTo?: ReadonlyArray<string>
  /** Two members of which the first must not exceed the second. */
  readonly ordered?: readonly [lower: string, upper: string]
}

/** How a schema's values are encoded. Each schema carries its own, in the annotation `ber`. */
export type Shape = Form & Traits
export type ShapeOf<Kind extends Form["kind"]> = Extract<Shape, { readonly kind: Kind }>
export type Leaf = Exclude<Shape, { readonly kind: "sequence" | "choice" | "list" | "any" | "block" }>

export function shapeOf({ ast }: Pick<Schema.Top, "ast">): Shape {
  const shape = SchemaAST.resolveAt<Shape>("ber")(ast)
  if (!shape) throw new Error("Internal error: a schema has no BER shape")
  return shape
}

const UNIVERSAL_NUMBERS = {
  integer: 2,
  uint64: 2,
  bits: 3,
  octets: 4,
  block: 4,
  oid: 6,
  real: 9,
  text: 12,
  sequence: 16,
  list: 16,
  time: 24,
}

export const SEQUENCE = universal(UNIVERSAL_NUMBERS.sequence)

/** The outermost tag. An untagged CHOICE or ANY has none. */
export const tagOf = (shape: Shape): Tag | undefined =>
  shape.tag ?? (shape.kind === "choice" || shape.kind === "any" ? undefined : universal(UNIVERSAL_NUMBERS[shape.kind]))

/** Whether an element with this tag is of the shape. */
export const accepts = (shape: Shape, tag: Tag): boolean =>
  shape.kind === "choice" && shape.tag === undefined
    ? shape.members.some((member) => accepts(member.shape, tag))
    : tagOf(shape) === tag

export const isDefault = (shape: Shape, value: unknown): boolean =>
  shape.default !== undefined && (Array.isArray(value) ? value.length === 0 : value === shape.default)

export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" && value !== null

export type Path = ReadonlyArray<string | number>

export const pathText = (path: Path): string =>
  path.map((step, at) => (typeof step === "number" ? `[${step}]` : at > 0 ? `.${step}` : step)).join("")
