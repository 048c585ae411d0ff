import { Gdf } from "@biowave/gdf"
import { expect, test } from "vitest"
import { eventTable, float32s, float64s, gdfFile, int16s, int64s, START, stampAt, tag, uint16s } from "./literal.js"

const signal = (fields) => ({ signals: [fields] })
const event = (mode, row, rate = 4) => ({ tail: eventTable(mode, rate, [row]) })

/** For each rule, a file that breaks only it, and the byte that is to blame. */
const CASES = {
  version: [{ patches: { 3: "2.51 " } }, 0],
  "unknown-version": [{ version: "4.00" }, 0],
  "header-size": [{ patches: { 184: uint16s([1]) } }, 184],
  start: [{ version: "1.25", patches: { 172: "13" } }, 168],
  "birth-date": [{ patches: { 176: int64s([START + (9n << 32n)]) } }, 176],
  "time-zone": [{ patches: { 254: uint16s([2000]) } }, 254],
  sex: [{ patches: { 87: [3] } }, 87],
  "record-count": [{ records: -1 }, 236],
  "no-records": [{ records: 0, data: [] }, 236],
  "record-duration": [{ patches: { 244: float64s([0]) } }, 244],
  "partial-record": [{ data: int16s([1, 2, 3, 4, 5]) }, 520, ["gdf/record-count"]],
  "data-type": [signal({ type: 9 }), 476],
  float128: [{ ...signal({ type: 18 }), data: new Uint8Array(128) }, 476],
  "digital-limits": [signal({ digital: [5, 5] }), 376],
  "limits-beyond-type": [signal({ digital: [0, 65535] }), 376],
  "physical-limits": [signal({ physical: [1, 1] }), 360],
  "unit-code": [signal({ unit: "mV" }), 352],
  filter: [signal({ fields: [[204, 4, float32s([1, 70])]] }), 464],
  "time-offset": [signal({ fields: [[200, 4, float32s([5])]] }), 456],
  "impedance-layout": [{ version: "2.10", ...signal({ fields: [[236, 20, float32s([5000])]] }) }, 492],
  "duplicate-label": [{ signals: [{ label: "A" }, { label: "A" }], records: 1 }, 272],
  "tag-length": [{ tags: [Buffer.of(6, 0, 2, 0)] }, 512],
  "duplicate-tag": [{ tags: [tag(6, "a\0"), tag(6, "b\0")] }, 518],
  "event-table": [{ tail: Buffer.from("junk!") }, 528],
  "event-count": [{ tail: event(3, [1, 1]).tail.subarray(0, -1) }, 528],
  "event-mode": [{ version: "2.10", ...event(5, [1, 1]) }, 528],
  "event-rate": [event(1, [1, 1], 0), 528],
  "event-position": [event(1, [0, 1]), 536],
  "event-past-end": [event(1, [10, 1]), 536],
  "event-channel": [event(3, [1, 1, 2]), 542],
  "event-stamp": [event(5, [1, 1, 0, 0, stampAt(60)]), 542],
  "end-mark": [event(1, [1, 0x8001]), 540],
  "sparse-sample": [event(3, [1, 0x7fff, 1]), 540],
  "segment-time": [event(5, [5, 0x7ffe, 0, 0, stampAt(0.9)]), 536],
  "trailing-bytes": [{ tail: Buffer.concat([event(1, [1, 1]).tail, Buffer.from("more")]) }, 542],
}

test("a clean file has no diagnostics", async () => {
  expect((await Gdf.validate(gdfFile(event(7, [9, 1, 1, 0, stampAt(2)])))).diagnostics).toEqual([])
})

test.each(Gdf.rules.map(({ id }) => id))("%s is reported at its byte", async (id) => {
  const [parts, offset, others = []] = CASES[id.slice("gdf/".length)]
  const { diagnostics } = await Gdf.validate(gdfFile(parts))
  expect(diagnostics.map(({ rule }) => rule)).toEqual([...others, id])
  expect(diagnostics.at(-1)).toMatchObject({ offset, message: expect.stringMatching(/^Found /) })
})
