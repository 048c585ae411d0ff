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
  readonly matched: Array<readonly [E, E]>
  readonly missing: E[]
  readonly added: E[]
}

/** Rounding can swap neighbours, so this many are tried. A bound keeps the work linear. */
const LOOK_AHEAD = 32

const onsetOf = (event: Event): number => event.onset ?? -Number.MAX_VALUE
const order = (x: Event, y: Event): number => onsetOf(x) - onsetOf(y) || (x.duration ?? 0) - (y.duration ?? 0)

const distance = (x: Event, y: Event, shift: number): number =>
  Math.max(Math.abs(onsetOf(x) - onsetOf(y) - shift), Math.abs((x.duration ?? 0) - (y.duration ?? 0)) / 2)

function match<E extends Event>(
  lists: readonly [ReadonlyArray<E>, ReadonlyArray<E>],
  nameOf: (event: E) => string,
  agree: (x: E, y: E) => boolean,
  { shift, tolerance }: { shift: number; tolerance: number },
): Matching<E> {
  const result: Matching<E> = { matched: [], missing: [], added: [] }
  const others = groupBy(lists[1], nameOf)
  for (const [name, events] of groupBy(lists[0], nameOf)) {
    const candidates = others.get(name)?.sort(order) ?? []
    const used = new Uint8Array(candidates.length)
    let next = 0
    for (const event of events.sort(order)) {
      const earliest = onsetOf(event) - shift - tolerance
      while (next < candidates.length && (used[next] || onsetOf(itemAt(candidates, next)) < earliest)) next++
      const at = candidates
        .slice(next, next + (candidates[next] && fits(event, itemAt(candidates, next)) ? 1 : LOOK_AHEAD))
        .findIndex((other, ahead) => !used[next + ahead] && fits(event, other))
      if (at < 0) result.missing.push(event)
      else {
        used[next + at] = 1
        result.matched.push([event, itemAt(candidates, next + at)])
      }
    }
    others.set(
      name,
      candidates.filter((_, at) => !used[at]),
    )
  }
  return { ...result, added: [...others.values()].flat() }

  function fits(x: E, y: E): boolean {
    return distance(x, y, shift) <= tolerance && agree(x, y)
  }
}

function compareDetails(path: string, matched: Matching<Event>["matched"], { pairs, shift }: Sides): Finding[] {
  const signalInA = new Map(pairs.map((pair) => [pair.b, pair.a]))
  const list = (signals: ReadonlyArray<number | undefined> = []): string => [...signals].sort().join()
  const statusOf = (event: Event): string | undefined => ("status" in event ? event.status : undefined)
  const changes: Record<string, (x: Event, y: Event) => boolean> = {
    signals: (x, y) => list(x.signals) !== list(y.signals?.map((signal) => signalInA.get(signal))),
    code: (x, y) => codeText(x.code) !== codeText(y.code),
    status: (x, y) => statusOf(x) !== statusOf(y),
    attributes: (x, y) => attributeChanges(x.attributes, y.attributes) !== undefined,
  }
  const moved = maxOf(matched, ([x, y]) => distance(x, y, shift), 0)
  return [
    ...Object.entries(changes).flatMap(([field, changed]) => {
      const { length } = matched.filter(([x, y]) => changed(x, y))
      const message = `The field "${field}" differs in ${counted(length, path.slice(0, -1))}`
      return length > 0 ? [metadataFinding(`${path}.${field}`, message)] : []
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
  if (a.annotations === b.annotations && a.measurements === b.measurements && shift === 0) {
    if (sides.pairs.length === a.header.signals.length && sides.pairs.every((pair) => pair.a === pair.b)) return []
  }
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
