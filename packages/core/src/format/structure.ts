import * as Schema from "effect/Schema"

/** One part of a file in its format's own terms, as `dump` gives it. */
export interface StructureNode {
  readonly name: string
  /** The position in the file, in bytes. */
  readonly offset?: number | undefined
  /** In bytes. */
  readonly length?: number | undefined
  readonly value?: string | number | undefined
  readonly children?: ReadonlyArray<StructureNode> | undefined
}

export const StructureNode: Schema.Codec<StructureNode> = Schema.Struct({
  name: Schema.String,
  offset: Schema.optional(Schema.Natural),
  length: Schema.optional(Schema.Natural),
  value: Schema.optional(Schema.Union([Schema.String, Schema.Finite])),
  children: Schema.optional(Schema.Array(Schema.suspend((): Schema.Codec<StructureNode> => StructureNode))),
}).annotate({ identifier: "StructureNode" })
