import * as Effect from "effect/Effect"
import { compact } from "../collections.js"
import { ArgumentError } from "../errors.js"
import { Annotation, type Measurement } from "../model/annotation.js"
import { decodeArgument } from "../model/check.js"
import type { RecordingHeader } from "../model/header.js"
import type { Editable } from "../recording/recording.js"
import { signalIndices } from "../recording/window.js"
import { checkList, lazily, sourceOf } from "./view.js"

/** What `editAnnotations` does, in this order. */
export interface AnnotationChanges {
  /** Which to drop: by their whole text in any letter case, by a pattern, or by a test of your own. */
  readonly drop?: string | RegExp | ((annotation: Annotation) => boolean) | undefined
  /** Gives what each remaining annotation becomes. */
  readonly replace?: ((annotation: Annotation) => Annotation) | undefined
  /** With these, all are sorted by onset. */
  readonly add?: ReadonlyArray<Annotation> | undefined
}

export function textMatcher(wanted: string | RegExp): (annotation: Annotation) => boolean {
  // Unlike `test`, `search` does not go on from where a global pattern stopped.
  if (wanted instanceof RegExp) return ({ text }) => text.search(wanted) >= 0
  if (typeof wanted !== "string") throw new ArgumentError({ message: `Found ${wanted}, expected a text or a pattern` })
  const plain = wanted.trim().toLowerCase()
  return ({ text }) => text.trim().toLowerCase() === plain
}

function checked(annotation: Annotation, header: RecordingHeader): Annotation {
  const decoded = compact(decodeArgument(Annotation, annotation, "annotation"))
  signalIndices(header, decoded.signals ?? [])
  return decoded
}

const merged = (some: ReadonlyArray<Annotation>, more: ReadonlyArray<Annotation>): ReadonlyArray<Annotation> =>
  more.length === 0 ? some : [...some, ...more].sort((a, b) => a.onset - b.onset)

/**
 * Drops, replaces and adds annotations.
 *
 * @example
 * const scored = editAnnotations(recording, { drop: /^Sleep stage/, add: [{ onset: 0, duration: 30, text: "N1" }] })
 */
export function editAnnotations<R extends Editable<R>>(
  recording: R,
  { drop, replace, add = [] }: AnnotationChanges,
): R {
  const source = sourceOf(recording)
  checkList(add, "annotations")
  if (replace !== undefined && typeof replace !== "function") {
    throw new ArgumentError({ message: "Expected a function as replace. To replace all annotations, use drop and add" })
  }
  const added = add.map((annotation) => checked(annotation, source.header))
  const dropped = typeof drop === "function" || drop === undefined ? drop : textMatcher(drop)
  const annotations = lazily(source.annotations, (all) => {
    const kept = dropped ? all.filter((annotation) => !dropped(annotation)) : all
    return merged(replace ? kept.map((annotation) => checked(replace(annotation), source.header)) : kept, added)
  })
  return recording["~biowave"].view({ ...source, annotations })
}

function asAnnotation({ name, value, unit, status, onset = 0, ...context }: Measurement): Annotation {
  const amount = Number.isNaN(value) ? "no value" : `${value} ${unit}`.trim()
  return { onset, text: `${name}: ${amount}${status ? ` (${status})` : ""}`, ...context }
}

/**
 * Turns measurements into annotations such as `QT interval: 402 ms`, for formats that have no place for them.
 * Those about the whole recording get the onset 0.
 */
export function measurementsAsAnnotations<R extends Editable<R>>(recording: R): R {
  const source = sourceOf(recording)
  const annotations = lazily(Effect.all([source.annotations, source.measurements]), ([own, measurements]) =>
    merged(own, measurements.map(asAnnotation)),
  )
  return recording["~biowave"].view({ ...source, annotations, measurements: Effect.succeed([]) })
}
