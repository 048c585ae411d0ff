import type { StructureNode } from "@biowave/toolkit"

/** Mulberry32: the same seed gives the same mutations on every machine. */
export function randomFrom(seed) {
  let state = seed
  return (below) => {
    state = (state + 0x6d2b79f5) | 0
    let mixed = Math.imul(state ^ (state >>> 15), state | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return ((mixed ^ (mixed >>> 14)) >>> 0) % below
  }
}

/** Where the parts of a file begin and end, as `dump` tells. */
export const bordersOf = (nodes: ReadonlyArray<StructureNode>) =>
  nodes.flatMap(({ offset, length = 0, children = [] }) => [
    ...(offset === undefined ? [] : [offset, offset + length]),
    ...bordersOf(children),
  ])

/** Where the lines of a text file begin. Binary files have none. */
export const lineStartsOf = (bytes) =>
  bytes.includes(0) ? [] : [...bytes.keys()].filter((at) => at === 0 || bytes[at - 1] === 10)

const hex = (text) => Buffer.from(text, "hex")

/** Zero, -1, and the largest and smallest values of each width in both byte orders; then NaN, infinity and tiny floats. */
const BINARY_COUNTS = [
  ...[
    "00",
    "0000",
    "00000000",
    "ff",
    "ffff",
    "ffffffff",
    "ffffffffffffffff",
    "7f",
    "80",
    "ff7f",
    "7fff",
    "0080",
    "01000000",
  ],
  ...["ffffff7f", "7fffffff", "00000080", "feffffff", "00000010", "10000000", "ffffffffffffff7f", "0000000000010000"],
  ...["0000c07f", "0000807f", "000000000000f87f", "000000000000f07f", "0100000000000000", "ffffffffffffef7f"],
].map(hex)

const TEXT_COUNTS = [
  "0",
  "-1",
  "99999999",
  "2000000000",
  "9007199254740993",
  "1e308",
  "1e-308",
  "1e999",
  "NaN",
  "0.0000001",
  "",
]

function overwritten(bytes, at, patch) {
  const copy = Buffer.from(bytes)
  patch.copy(copy, Math.min(at, copy.length))
  return copy
}

const spliced = (bytes, at, removed, inserted) =>
  Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + removed)])

const JSON_VALUES = [
  null,
  true,
  "",
  "x",
  "NaN",
  "\0",
  "__proto__",
  [],
  [null],
  [[]],
  {},
  -1,
  0,
  0.5,
  2 ** 53,
  1e308,
  -1e308,
]

const membersOf = (parent) =>
  typeof parent === "object" && parent !== null
    ? Object.keys(parent).flatMap((key) => [[parent, key], ...membersOf(parent[key])])
    : []

/** Changes one value of JSON, or of JSON lines, and keeps the syntax whole. */
function mutateJson(bytes, random) {
  const pick = (list) => list[random(list.length)]
  const lines = Buffer.from(bytes)
    .toString()
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
  const members = membersOf(lines)
  const [[parent, key], [donor, donorKey]] = [pick(members), pick(members)]
  parent[key] = structuredClone(pick([pick(JSON_VALUES), pick(JSON_VALUES), donor[donorKey], undefined]))
  return {
    bytes: Buffer.from(lines.map((line) => `${JSON.stringify(line ?? null)}\n`).join("")),
    what: `JSON value ${key} set to ${JSON.stringify(parent[key])?.slice(0, 40)}`,
  }
}

/** One random change, and words for it. Half of the changes fall on or just after a border. */
function mutateBytes(bytes, borders, random) {
  const pick = (list) => list[random(list.length)]
  const near = borders.length > 0 && random(2) ? pick(borders) + (random(2) && random(12)) : random(bytes.length + 1)
  const at = Math.min(near, bytes.length)
  const number = () => {
    const found = [
      ...Buffer.from(bytes)
        .toString("latin1")
        .matchAll(/-?\d+(\.\d+)?/g),
    ]
    const { index = at, 0: digits = "" } = found[random(1 + Math.min(found.length, pick([20, 200, 1e9])))] ?? {}
    return { index, length: digits.length, text: Buffer.from(pick(TEXT_COUNTS)) }
  }
  const partBytes = () => (borders.filter((border) => border > at)[random(3)] ?? bytes.length) - at
  const changes = {
    cut: () => bytes.subarray(0, at),
    "bit flipped": () => overwritten(bytes, at, Buffer.of((bytes[at] ?? 0) ^ (1 << random(8)))),
    "random byte": () => overwritten(bytes, at, Buffer.of(random(256))),
    "binary count": () => overwritten(bytes, at, pick(BINARY_COUNTS)),
    "padded text count": () => overwritten(bytes, at, Buffer.from(pick(TEXT_COUNTS).padEnd(pick([4, 8])))),
    "number replaced": () => {
      const { index, length, text } = number()
      return spliced(bytes, index, length, text)
    },
    "bytes removed": () => spliced(bytes, at, 1 + random(16), Buffer.of()),
    "bytes repeated": () => spliced(bytes, at, 0, bytes.subarray(at, at + 1 + random(200))),
    "part removed": () => spliced(bytes, at, partBytes(), Buffer.of()),
    "part repeated": () => spliced(bytes, at, 0, bytes.subarray(at, at + partBytes())),
  }
  const name = pick(Object.keys(changes))
  return { bytes: changes[name](), what: `${name} near ${at}` }
}

/** One or more random changes to a file. `borders` are in rising order. */
export function mutate({ name, bytes }, borders, random) {
  const isJson = /\.(json|journal)$/.test(name)
  let changed = isJson && random(3) > 0 ? mutateJson(bytes, random) : mutateBytes(bytes, borders, random)
  while (random(3) === 0) {
    const next = mutateBytes(changed.bytes, borders, random)
    changed = { bytes: next.bytes, what: `${changed.what}, ${next.what}` }
  }
  return changed
}
