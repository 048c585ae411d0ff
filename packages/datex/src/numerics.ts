import { field, fieldTable, type Report } from "@biowave/core/codec"
import { GROUPS_BY_CLASS, type Group } from "./groups.js"
import { HIGHEST_CODE, MAIN_TYPE, type RawRecord } from "./record.js"
import { rules } from "./rules.js"
import { reportDoubt } from "./scale.js"

const NUMERIC = fieldTable({
  time: field.uint32,
  body: field.bytes(270),
  marker: field.uint8,
  reserved: field.uint8,
  classWord: field.uint16,
})

const REQUEST = 0
const DISPLAYED = 1
/** What follows a measurement's name, by subrecord type. */
const SUFFIXES = new Map([
  [DISPLAYED, ""],
  [2, " (10 s trend)"],
  [3, " (60 s trend)"],
])

export interface Numeric {
  /** On the monitor's clock. */
  readonly time: number
  /** The number of the latest mark that was made on the monitor, in displayed values. */
  readonly marker: number | undefined
  readonly suffix: string
  readonly groups: ReadonlyArray<Group>
  readonly body: DataView
}

export function numericsOf({ mainType, subrecords }: RawRecord, report: Report): Numeric[] {
  if (mainType !== MAIN_TYPE.numeric) return []
  return subrecords.flatMap(({ type, view }) => {
    const suffix = SUFFIXES.get(type)
    const unread = (what: string): [] => {
      report(rules.unreadContent, `Found numeric values of ${what}, expected displayed values or trends`, {
        path: `numeric ${what}`,
      })
      return []
    }
    if (suffix === undefined) return type === REQUEST ? [] : unread(`type ${type}`)
    if (view.byteLength < NUMERIC.size) {
      report(rules.subrecord, `Found ${view.byteLength} bytes of numeric values, expected ${NUMERIC.size}`)
      return []
    }
    const { time, body, marker, classWord } = NUMERIC.read(new Uint8Array(view.buffer, view.byteOffset, NUMERIC.size))
    const kind = (classWord >> 8) & 0xf
    const groups = GROUPS_BY_CLASS[kind]
    if (!groups) return unread(`class ${kind}`)
    return { time, marker: type === DISPLAYED ? marker : undefined, suffix, groups, body: new DataView(body.buffer) }
  })
}

const CODES = new Map([
  [-32767, "no data"],
  [-32766, "not updated"],
  [-32765, "discontinuity"],
  [-32764, "below range"],
  [-32763, "above range"],
  [-32762, "not calibrated"],
])

const MODULE = { present: 1, measuring: 2 }
/** The status and the label. */
const GROUP_HEAD_BYTES = 6

export interface NumericValue {
  readonly name: string
  readonly value: number
  readonly unit: string
  readonly status: string
}

/** The values of the modules that are plugged in. */
export const valuesOf = ({ groups, body, suffix }: Numeric, report: Report): NumericValue[] =>
  groups.flatMap(({ offset, values, statusAt, nameFor, remarkFor }) => {
    const bits = body.getUint32(statusAt ?? offset, true)
    if (!(bits & MODULE.present)) return []
    const label = body.getUint16((statusAt ?? offset) + 4, true)
    const first = statusAt === undefined ? offset + GROUP_HEAD_BYTES : offset
    const remark = remarkFor?.(label)
    const state = (bits & MODULE.measuring ? "measuring" : "idle") + (remark ? `, ${remark}` : "")
    return values.map(([pattern, scale], at) => {
      const name = (nameFor ? pattern.replace("*", nameFor(label)) : pattern) + suffix
      const count = body.getInt16(first + 2 * at, true)
      const { unit } = scale
      if (count <= HIGHEST_CODE)
        return { name, value: Number.NaN, unit, status: `${state}, ${CODES.get(count) ?? `code ${count}`}` }
      reportDoubt(name, scale, report)
      return { name, value: count / scale.countsPerUnit, unit, status: state }
    })
  })
