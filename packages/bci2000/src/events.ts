import type { Annotation } from "@biowave/core"
import { ArgumentError, quoted, type Task, tidyTime } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { State } from "./native.js"
import type { Bci2000EventRule, Bci2000ReadOptions } from "./options.js"
import { scanVectors, stateValue, type Vectors } from "./states.js"

/** The states by which BCI2000's own applications mark what happened. */
const USUAL_STATES = [
  "Running",
  "StimulusCode",
  "StimulusType",
  "TargetCode",
  "ResultCode",
  "Feedback",
  "SelectedTarget",
]

/** A rule with its names looked up. */
export interface Watch {
  readonly state: State
  readonly value: number | undefined
  /** Fixed text, and states whose values go between. */
  readonly text: ReadonlyArray<string | State>
}

export function watchesFor(events: Bci2000ReadOptions["events"], states: ReadonlyArray<State>): Watch[] {
  const find = (name: string): State | undefined =>
    states.find((state) => state.name.toLowerCase() === name.trim().toLowerCase())
  const named = (name: string): State => {
    const state = find(name)
    if (state) return state
    const known = states.slice(0, 40).map((each) => quoted(each.name))
    throw new ArgumentError({
      message: `Found the state ${quoted(name)} in an event rule, expected one of ${known.join(", ")}`,
    })
  }
  const given = typeof events === "string" ? events.split(",").filter(Boolean) : (events ?? USUAL_STATES.filter(find))
  return given.map((each) => {
    const rule: Bci2000EventRule = typeof each === "string" ? { state: each } : each
    const state = named(rule.state)
    const parts = rule.text?.split(/\{([^{}]+)\}/).map((part, at) => (at % 2 === 1 ? named(part) : part))
    return { state, value: rule.value, text: parts ?? [`${state.name} `, state] }
  })
}

interface Run {
  readonly first: number
  end: number
  readonly text: string
}

/** Each run of one value is an annotation, in the order of their onsets. */
export const readEvents = (
  vectors: Vectors,
  watches: ReadonlyArray<Watch>,
  { frames, sampleRate }: { readonly frames: number; readonly sampleRate: number },
): Task<Annotation[]> =>
  Effect.gen(function* () {
    if (watches.length === 0) return []
    const runs: Run[] = []
    const watching = watches.map((watch): { watch: Watch; last: number; open?: Run | undefined } => ({
      watch,
      last: -1,
      open: undefined,
    }))
    yield* scanVectors(vectors, { first: 0, count: frames }, (bytes, at, frame) => {
      for (const each of watching) {
        const value = stateValue(bytes, at, each.watch.state)
        if (value === each.last) continue
        if (each.open) each.open.end = frame
        each.last = value
        each.open = undefined
        if (each.watch.value === undefined ? value === 0 : value !== each.watch.value) continue
        const text = each.watch.text.map((part) => (typeof part === "string" ? part : stateValue(bytes, at, part)))
        each.open = { first: frame, end: frames, text: text.join("") }
        runs.push(each.open)
      }
    })
    return runs.map(({ first, end, text }) => ({
      onset: tidyTime(first / sampleRate),
      duration: tidyTime((end - first) / sampleRate),
      text,
    }))
  })
