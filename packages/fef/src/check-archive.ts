import type { Place, Report } from "@biowave/core/codec"
import { parseTime, secondsFrom } from "./ber/generalized-time.js"
import { isRecord, type Path, pathText, type Shape } from "./ber/shape.js"
import { visitValues } from "./ber/values.js"
import { rules } from "./rules.js"
import { Archive } from "./schema/archive.js"

/** The position in the file of each section that has a handle or a block. */
export type Offsets = ReadonlyMap<object, number>

function isAfter(first: string, second: string): boolean {
  const [a, b] = [parseTime(first), parseTime(second)]
  return a !== undefined && b !== undefined && secondsFrom(a, b) < 0
}

function checkOrder({ ordered }: Shape, value: unknown, report: Report, place: () => Place): void {
  if (!ordered || !isRecord(value)) return
  const [lower, upper] = [value[ordered[0]], value[ordered[1]]]
  const message = `Found the ${ordered[0]} ${lower} and the ${ordered[1]} ${upper}, expected them in order`
  if (typeof lower === "number" && typeof upper === "number" && lower > upper)
    report(rules.rangeOrder, message, place())
  if (typeof lower === "string" && typeof upper === "string" && isAfter(lower, upper)) {
    report(rules.timeOrder, message, place())
  }
}

type References = Map<ReadonlyArray<string>, Map<number, Place & { count: number }>>

function checkReferences(references: References, kinds: Map<number, Set<string>>, report: Report): void {
  for (const [allowed, handles] of references) {
    for (const [handle, place] of handles) {
      const found = [...(kinds.get(handle) ?? [])]
      if (found.some((kind) => allowed.length === 0 || allowed.includes(kind))) continue
      const rule = found.length === 0 && allowed.includes("channel") ? rules.channelReference : rules.reference
      const owner = found.length > 0 ? `a section of the kind "${found[0]}"` : "no section"
      report(rule, `Found the handle ${handle} of ${owner}, expected that of: ${allowed.join(", ") || "any"}`, place)
    }
  }
}

interface Period {
  readonly startTime: string
  readonly stopTime: string
}

function checkSpans(parent: Period, parts: ReadonlyArray<Period>, path: string, offsets: Offsets, report: Report) {
  parts.forEach((part, at) => {
    const earliest = parts[at - 1]?.startTime ?? parent.startTime
    if (!isAfter(earliest, part.startTime) && !isAfter(part.stopTime, parent.stopTime)) return
    const message = `Found ${part.startTime} to ${part.stopTime}, expected it within ${earliest} to ${parent.stopTime}`
    report(rules.timeSpan, message, { path: `${path}[${at}]`, offset: offsets.get(part) })
  })
}

/** Checks what the schemas declare beyond their types: handles, references, and the order of times and ranges. */
export function checkArchive(archive: Archive, offsets: Offsets, report: Report): void {
  const kinds = new Map<number, Set<string>>()
  const references: References = new Map()
  const placeOf = (path: Path, value: unknown, section: object | undefined): Place => ({
    path: pathText(path) || undefined,
    offset: (isRecord(value) ? offsets.get(value) : undefined) ?? (section && offsets.get(section)),
  })
  visitValues(Archive, archive, (shape, value, path, section) => {
    if (shape.ordered) checkOrder(shape, value, report, () => placeOf(path, value, section))
    if (typeof value !== "number") return
    if (shape.declares) {
      const earlier = kinds.get(value)
      const message = `Found the handle ${value} a second time, expected each once`
      if (earlier) report(rules.handle, message, placeOf(path, value, section))
      kinds.set(value, (earlier ?? new Set<string>()).add(shape.declares))
    } else if (shape.refersTo) {
      const handles = references.get(shape.refersTo) ?? new Map<number, Place & { count: number }>()
      const first = handles.get(value) ?? { ...placeOf(path, value, section), count: 0 }
      first.count++
      references.set(shape.refersTo, handles.set(value, first))
    }
  })
  checkReferences(references, kinds, report)
  checkSpans(archive, archive.tests, "tests", offsets, report)
  for (const [at, test] of archive.tests.entries())
    checkSpans(test, test.phases, `tests[${at}].phases`, offsets, report)
}
