import * as Schema from "effect/Schema"

const EventRule = Schema.Struct({
  /** The state to watch. Each run of one value other than 0 is an event. */
  state: Schema.String,
  /** Only runs of this value, which may be 0. */
  value: Schema.optional(Schema.Natural),
  /** `{Name}` stands for the value of that state where the run begins. The default is the state's name and value. */
  text: Schema.optional(Schema.String),
})
/** How a state's changes become annotations. */
export interface Bci2000EventRule extends Schema.Schema.Type<typeof EventRule> {}

export const Bci2000ReadOptions = Schema.Struct({
  /** Replaces the default rules: a list of rules or of states' names, or names separated by commas. */
  events: Schema.optional(Schema.Union([Schema.Array(Schema.Union([Schema.String, EventRule])), Schema.String])),
  /** Whether the states follow the channels as signals. The default is true. Events do not depend on it. */
  states: Schema.optional(Schema.Boolean),
})
/** The options of reading BCI2000. */
export interface Bci2000ReadOptions extends Schema.Schema.Type<typeof Bci2000ReadOptions> {}
