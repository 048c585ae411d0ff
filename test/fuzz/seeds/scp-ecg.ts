import {
  bits,
  entry,
  fields,
  file,
  leads,
  longTerm,
  positions,
  statements,
  tables,
  tag,
  text,
  u16,
  u32,
  waveform,
} from "../../../packages/scp-ecg/test/files.js"
import { seedMaker } from "./seed.js"

const scp = seedMaker("scp-ecg", ".scp")

const patient = [
  ...[tag(0, text("Vega")), tag(4, [...u16(44), 1]), tag(5, [...u16(1980), 2, 29]), tag(6, [...u16(170), 1])],
  ...[tag(8, [2]), tag(10, [0, 1, 2, ...text("drug")]), tag(27, u16(5)), tag(28, u16(150)), tag(29, [2])],
  ...[tag(32, [0, 1]), tag(33, [1, 1]), tag(34, [...u16(60, 1), ...text("CET")])],
].flat()

const customTables = {
  2: tables(
    [entry("0", { base: 5 }), entry("1", { mode: 0, base: 2 })],
    [entry("0", { literal: 4 }), entry("10", { base: -7 }), entry("11", { mode: 0, base: 1 })],
  ),
  3: leads([1, 2], 3),
  6: waveform([bits("0 1 0 1110 10"), bits("0 1 11 0 0")], { differences: 1 }),
}

const compressed = {
  3: leads([1], 14, { flags: 1 }),
  4: positions([[0, 8, 9, 10]], [[9, 10]]),
  5: waveform([u16(10, 100, 20)], { multiplier: 3000 }),
  6: waveform([u16(0, 80, 130, 500, 0)], { interval: 8000, bimodal: 1 }),
}

const measured = {
  1: fields(patient),
  4: positions(
    [0, 1].map((type) => [type, 0, type + 1, 0]),
    [
      [0, 0],
      [0, 0],
    ],
  ),
  7: [
    ...[2, 1, ...u16(800, 810), ...u16(80, 180, 200, 296, 600, 999, -30, 45), ...u16(...Array(8).fill(29999))],
    ...[...u16(2, -1500), 2, 1, ...u16(2, 400)],
    ...[...u16(2), 0, 1, ...u16(75, 0, 447), 1, ...u16(9), 0, 5, 1, 2, 3, 4, 1, 255, 0],
  ],
  8: statements([text("Paced rhythm"), text("Abnormal ECG")]),
  10: [...u16(2, 0), ...u16(1, 8, 19999, 29998, 94, 402), ...u16(61, 6, 29999, 29999, 90)],
  11: statements([
    [1, ...text("AFIB"), ...text("PR")],
    [3, ...text("1+2")],
  ]),
}

const version3 = { 3: undefined, 6: undefined, 12: longTerm([2, 0, 0, 0xff, 0xff, 0xff, 0, 0, 1, 4, 0, 0]), 15: [1, 2] }

const healForce = {
  1: undefined,
  2: [...u16(1, 1), 0, 16, 1, ...u16(0), ...u32(0x800)],
  6: waveform([u16(0x0801, 0x87ff, 0x4800)]),
}

export const scpEcgSeeds = [
  scp("with custom Huffman tables", file(customTables), { options: { deriveLimbLeads: true } }),
  scp("bimodal, with the reference beat subtracted", file(compressed)),
  scp("with measurements and statements", file(measured)),
  scp("3.0 with a long-term rhythm", file(version3, 30)),
  scp("from Heal Force", file(healForce, 13)),
]
