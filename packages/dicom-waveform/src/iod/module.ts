import * as Schema from "effect/Schema"
import { isKeyword, type Keyword } from "../data-set/dictionary.js"

/** A test on the attributes of the same item, or with `top` on those of the whole data set. */
export type Condition =
  | { readonly present: Keyword; readonly top?: boolean | undefined }
  | { readonly attribute: Keyword; readonly is: ReadonlyArray<string | number>; readonly top?: boolean | undefined }
  | { readonly not: Condition }
  | { readonly all: ReadonlyArray<Condition> }
  | { readonly any: ReadonlyArray<Condition> }

/** 1: present with a value. 2: present, perhaps empty. 3: optional. C: the same on a condition. */
export type AttributeType = "1" | "1C" | "2" | "2C" | "3"

/** What a module asks of one attribute. */
export interface Requirement {
  readonly type: AttributeType
  /** When a 1C or 2C attribute is required. Leave it out if the data set cannot tell: the attribute is then optional. */
  readonly when?: Condition | undefined
  /** Whether it may be present when it is not required. The default is false if there is a `when`. */
  readonly otherwise?: boolean | Condition | undefined
  /** The enumerated values. */
  readonly values?: ReadonlyArray<string | number> | undefined
  readonly maxItems?: number | undefined
  /** What each item of a sequence must hold. */
  readonly items?: Requirements | undefined
}

/** Requirements by keyword. A type alone stands for `{ type }`. */
export type Requirements = { readonly [K in Keyword]?: Requirement | AttributeType }

/**
 * Attributes that belong together, as in PS3.3. A list of modules is a profile.
 *
 * @example
 * const Intake: DicomModule = { name: "Intake", attributes: { PatientID: "1", PatientSex: { type: "1", values: ["F", "M"] } } }
 */
export interface DicomModule {
  readonly name: string
  /** When it is required; the default is always. Otherwise it is checked if the data set has any of its attributes. */
  readonly required?: boolean | Condition | undefined
  readonly attributes: Requirements
}

const KeywordText = Schema.toType(Schema.String.pipe(Schema.refine(isKeyword, { expected: "a DICOM keyword" })))
const Values = Schema.Array(Schema.Union([Schema.String, Schema.Finite]))
const Top = Schema.optional(Schema.Boolean)
const Inner = Schema.suspend((): Schema.Codec<Condition> => Condition)

const Condition: Schema.Codec<Condition> = Schema.Union([
  Schema.Struct({ present: KeywordText, top: Top }),
  Schema.Struct({ attribute: KeywordText, is: Values, top: Top }),
  Schema.Struct({ not: Inner }),
  Schema.Struct({ all: Schema.Array(Inner) }),
  Schema.Struct({ any: Schema.Array(Inner) }),
]).annotate({ identifier: "Condition" })

const AttributeType = Schema.Literals(["1", "1C", "2", "2C", "3"])
const Switch = Schema.optional(Schema.Union([Schema.Boolean, Condition]))

const Requirement = Schema.Struct({
  type: AttributeType,
  when: Schema.optional(Condition),
  otherwise: Switch,
  values: Schema.optional(Values),
  maxItems: Schema.optional(Schema.Natural),
  items: Schema.optional(Schema.suspend((): Schema.Codec<Requirements> => Requirements)),
})

const Requirements: Schema.Codec<Requirements> = Schema.Record(
  Schema.String,
  Schema.Union([AttributeType, Requirement]),
)
  .check(
    Schema.makeFilter((record) => {
      const stray = Object.keys(record).find((key) => !isKeyword(key))
      return stray === undefined || { path: [stray], issue: "Expected a DICOM keyword" }
    }),
  )
  .annotate({ identifier: "Requirements" })

export const DicomModule: Schema.Codec<DicomModule> = Schema.Struct({
  name: Schema.String,
  required: Switch,
  attributes: Requirements,
}).annotate({ identifier: "DicomModule" })
