import { quoted } from "../binary/text.js"
import { counted, groupBy, itemAt, maxOf } from "../collections.js"
import { roughly } from "../decimal.js"
import type { Annotation, Measurement } from "../model/annotation.js"
import { unitFactor } from "../units/units.js"
import { attributeChanges } from "./attributes.js"
import { type Finding, metadataFinding, type Sides } from "./difference.js"
import { codeText, nearlyEqual } from "./metadata.js"
import { SAME_TIME, timeTolerance } from "./timing.js"

type Event = Annotation | Measurement

interface Matching<E> {
  /** Two lists in step: each event of the first with its partner. */
  readonly matched: readonly [ReadonlyArray<E>, ReadonlyArray<E>]
  readonly missing: ReadonlyArray<E>
  readonly added: ReadonlyArray<E>
}

/** Rounding can swap neighbours, so this many are tried. A bound keeps the work linear. */
const LOOK_AHEAD = 32

const onsetOf = (event: Event): number => event.onset ?? -Number.MAX_VALUE
const order = (x: Event, y: Event): number => onsetOf(x) - onsetOf(y) || (x.duration ?? 0) - (y.duration ?? 0)

const distance = (x: Event, y: Event, shift: number): number =>
  Math.max(Math.abs(onsetOf(x) - onsetOf(y) - shift), Math.abs((x.duration ?? 0) - (y.duration ?? 0)) / 2)

function matchByTime<E extends Event>(
  events: ReadonlyArray<E>,
  candidates: ReadonlyArray<E>,
  fits: (x: E, y: E) => boolean,
  earliest: (event: E) => number,
): Matching<E> {
  const used = new Uint8Array(candidates.length)
  const matched: [E[], E[]] = [[], []]
  let next = 0
  const missing = events.filter((event) => {
    while (next < candidates.length && (used[next] || onsetOf(itemAt(candidates, next)) < earliest(event))) next++
    for (let at = next; at < Math.min(candidates.length, next + LOOK_AHEAD); at++) {
      if (used[at] || !fits(event, itemAt(candidates, at))) continue
      used[at] = 1
      matched[0].push(event)
      matched[1].push(itemAt(candidates, at))
      return false
    }
    return true
  })
  return { matched, missing, added: candidates.filter((_, at) => !used[at]) }
}

function match<E extends Event>(
  [first, second]: readonly [ReadonlyArray<E>, ReadonlyArray<E>],
  nameOf: (event: E) => string,
  agree: (x: E, y: E) => boolean,
  { shift, tolerance }: { shift: number; tolerance: number },
): Matching<E> {
  const fits = (x: E, y: E): boolean => nameOf(x) === nameOf(y) && distance(x, y, shift) <= tolerance && agree(x, y)
  // Most often the order is the same, and a million events need no sorting and no copy.
  if (first.length === second.length && first.every((event, at) => fits(event, itemAt(second, at)))) {
    return { matched: [first, second], missing: [], added: [] }
  }
  const [a, b] = [groupBy(first, nameOf), groupBy(second, nameOf)]
  const earliest = (event: E): number => onsetOf(event) - shift - tolerance
  const byName = [...new Set([...a.keys(), ...b.keys()])].map((name) =>
    matchByTime(a.get(name)?.sort(order) ?? [], b.get(name)?.sort(order) ?? [], fits, earliest),
  )
  return {
    matched: [byName.flatMap(({ matched }) => matched[0]), byName.flatMap(({ matched }) => matched[1])],
    missing: byName.flatMap(({ missing }) => missing),
    added: byName.flatMap(({ added }) => added),
  }
}

function compareDetails(path: string, [first, second]: Matching<Event>["matched"], { pairs, shift }: Sides): Finding[] {
  const signalInA = new Map(pairs.map((pair) => [pair.b, pair.a]))
  const list = (signals: ReadonlyArray<number | undefined> | undefined): string => signals?.toSorted().join() ?? ""
  const statusOf = (event: Event): string | undefined => ("status" in event ? event.status : undefined)
  const changes: Record<string, (x: Event, y: Event) => boolean> = {
    signals: (x, y) => list(x.signals) !== list(y.signals?.map((signal) => signalInA.get(signal))),
    code: (x, y) => codeText(x.code) !== codeText(y.code),
    status: (x, y) => statusOf(x) !== statusOf(y),
    attributes: (x, y) => attributeChanges(x.attributes, y.attributes) !== undefined,
  }
  const moved = first.reduce((worst, event, at) => Math.max(worst, distance(event, itemAt(second, at), shift)), 0)
  return [
    ...Object.entries(changes).flatMap(([field, changed]) => {
      const count = first.reduce((total, event, at) => total + Number(changed(event, itemAt(second, at))), 0)
      const message = `The field "${field}" differs in ${counted(count, path.slice(0, -1))}`
      return count > 0 ? [metadataFinding(`${path}.${field}`, message)] : []
    }),
    ...(moved >= SAME_TIME ? [metadataFinding(`${path}.onset`, `Times are rounded by up to ${roughly(moved)} s`)] : []),
  ]
}

function unmatched(events: ReadonlyArray<Event>, noun: string, how: string): string[] {
  const [first] = events
  if (!first) return []
  const name = "text" in first ? quoted(first.text) : `${quoted(first.name)} = ${first.value}`
  const time = first.onset === undefined ? "" : ` at ${roughly(first.onset, 10)} s`
  return [`${counted(events.length, noun)} ${how}${events.length > 1 ? ", such as" : ":"} ${name}${time}`]
}

function sameValue(x: Measurement, y: Measurement): boolean {
  const factor = unitFactor(x.unit, y.unit)
  return factor !== undefined && nearlyEqual(x.value * factor, y.value)
}

/** Compares annotations and measurements, whatever their order. */
export function compareEvents(sides: Sides): Finding[] {
  const { a, b, shift } = sides
  const timing = { shift, tolerance: timeTolerance(maxOf(a.header.signals, (signal) => signal.sampleRate, 1)) }
  const annotations = match(
    [a.annotations, b.annotations],
    (event) => event.text,
    () => true,
    timing,
  )
  const measurements = match([a.measurements, b.measurements], (event) => event.name, sameValue, timing)
  const ofAnnotations = (altersData: boolean) => (message: string) =>
    ({ kind: "annotations", path: "annotations", message, altersData }) satisfies Finding
  return [
    ...unmatched(annotations.missing, "annotation", "missing or changed").map(ofAnnotations(true)),
    ...unmatched(annotations.added, "annotation", "added").map(ofAnnotations(false)),
    ...compareDetails("annotations", annotations.matched, sides),
    ...[
      ...unmatched(measurements.missing, "measurement", "missing or changed"),
      ...unmatched(measurements.added, "measurement", "added"),
    ].map((message) => metadataFinding("measurements", message)),
    ...compareDetails("measurements", measurements.matched, sides),
  ]
}
