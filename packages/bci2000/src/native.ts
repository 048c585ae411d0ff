import { standardised } from "@biowave/core/codec"
import * as Schema from "effect/Schema"

/** A number where the parameter's type is numeric and the text is one; otherwise text, such as `256Hz`. */
export type Bci2000Value = number | string | Bci2000Values

/** What a parameter holds, or a cell that is itself a list or a matrix. */
export type Bci2000Values =
  | { readonly shape: "scalar"; readonly value: Bci2000Value }
  | {
      readonly shape: "list"
      readonly labels?: ReadonlyArray<string> | undefined
      readonly values: ReadonlyArray<Bci2000Value>
    }
  | {
      readonly shape: "matrix"
      readonly rowLabels?: ReadonlyArray<string> | undefined
      readonly columnLabels?: ReadonlyArray<string> | undefined
      readonly rows: ReadonlyArray<ReadonlyArray<Bci2000Value>>
    }

const Labels = Schema.optional(Schema.Array(Schema.String))
const Value = Schema.Union([Schema.Finite, Schema.String, Schema.suspend((): Schema.Codec<Bci2000Values> => Values)])
const Values: Schema.Codec<Bci2000Values> = Schema.Union([
  Schema.Struct({ shape: Schema.Literal("scalar"), value: Value }),
  Schema.Struct({ shape: Schema.Literal("list"), labels: Labels, values: Schema.Array(Value) }),
  Schema.Struct({
    shape: Schema.Literal("matrix"),
    rowLabels: Labels,
    columnLabels: Labels,
    rows: Schema.Array(Schema.Array(Value)),
  }),
]).annotate({ identifier: "Bci2000Values" })

const Parameter = Schema.Struct({
  /** Its parts are joined by `:`. */
  section: Schema.String,
  /** Such as `int`, `floatlist` or `matrix`. */
  type: Schema.String,
  name: Schema.String,
  content: Values,
  default: Schema.optional(Schema.String),
  low: Schema.optional(Schema.String),
  high: Schema.optional(Schema.String),
  comment: Schema.String,
}).annotate({ identifier: "Bci2000Parameter" })

/** Checks that a value is a `Bci2000Parameter`. */
export const Bci2000Parameter = /* @__PURE__ */ standardised(Parameter)
/** One line of the parameter list, with its percent codes undone. */
export interface Bci2000Parameter extends Schema.Schema.Type<typeof Parameter> {}

const State = Schema.Struct({
  name: Schema.String,
  bits: Schema.Natural,
  initialValue: Schema.Finite,
  /** Where its lowest bit lies in the state vector. */
  byte: Schema.Natural,
  bit: Schema.Natural,
})
export interface State extends Schema.Schema.Type<typeof State> {}

const Header = Schema.Struct({
  version: Schema.String,
  /** In bytes. The frames begin here. */
  headerLength: Schema.Natural,
  channels: Schema.Natural,
  stateBytes: Schema.Natural,
  dataFormat: Schema.Literals(["int16", "int32", "float32"]),
  states: Schema.Array(State),
  parameters: Schema.Array(Parameter),
}).annotate({ identifier: "Bci2000Header" })

/** Checks that a value is a `Bci2000Header`. */
export const Bci2000Header = /* @__PURE__ */ standardised(Header)
/** The header of a BCI2000 data file. */
export interface Bci2000Header extends Schema.Schema.Type<typeof Header> {}
