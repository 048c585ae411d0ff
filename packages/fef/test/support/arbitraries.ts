import fc from "fast-check"
import { isDefault } from "../../src/ber/shape.js"

const element = fc.uint8Array({ maxLength: 4 }).map((bytes) => Uint8Array.of(0xdf, 0x7f, bytes.length, ...bytes))

const time = fc
  .tuple(
    fc.date({ min: new Date("1900"), max: new Date("2200"), noInvalidDate: true }),
    fc.constantFrom("", "Z", "-0330"),
  )
  .map(([date, zone]) => date.toISOString().replace(/[-T:Z]/g, "") + zone)

const LEAVES = {
  integer: ({ min, max }) => fc.integer({ min, max }),
  uint64: () => fc.bigInt(0n, 2n ** 64n - 1n),
  real: () => fc.double(),
  bits: ({ size }) => fc.subarray([...Array(size).keys()]),
  text: () => fc.string({ unit: "grapheme", maxLength: 4 }),
  time: () => time,
  oid: () => fc.array(fc.nat(), { minLength: 1, maxLength: 4 }).map((arcs) => `2.${arcs.join(".")}`),
  octets: ({ size }) => fc.uint8Array({ minLength: size ?? 0, maxLength: size ?? 4 }),
  block: () => fc.uint8Array({ maxLength: 300, size: "max" }),
  any: () => element,
}

/** Values of a shape in their normal form: no member has its default. */
export function arbitraryOf(shape, systems = 0) {
  if (shape.kind in LEAVES) return LEAVES[shape.kind](shape)
  if (shape.kind === "list") {
    return fc.array(arbitraryOf(shape.item(), systems), { minLength: shape.min, maxLength: Math.max(1, shape.min) })
  }
  const members = shape.members
    .filter(({ name }) => name !== "subsystems" || systems === 0)
    .map((member) => ({ ...member, values: arbitraryOf(member.shape, systems + Number(member.name === "subsystems")) }))
  if (shape.kind === "choice")
    return fc.oneof(...members.map(({ name, values }) => values.map((value) => ({ [name]: value }))))
  const model = Object.fromEntries(members.map(({ name, values }) => [name, values]))
  const requiredKeys = members.filter((member) => !member.shape.optional).map(({ name }) => name)
  const isStated = ([name, value]) => !isDefault(members.find((member) => member.name === name).shape, value)
  return fc.record(model, { requiredKeys }).map((value) => Object.fromEntries(Object.entries(value).filter(isStated)))
}

const EXAMPLES = {
  integer: ({ max }) => Math.min(max - 1, 2 ** 31 - 1),
  uint64: () => 2n ** 40n,
  real: () => -1.25,
  bits: ({ size }) => [1, size - 1],
  text: () => "é",
  time: () => "20240301080001",
  oid: () => "1.2.840",
  octets: ({ size = 2 }) => new Uint8Array(size).fill(65),
  block: () => Uint8Array.of(1, 2),
  any: () => Uint8Array.of(2, 1, 7),
}

/** Members that the module leaves out of a file, or that only BioSig's decoder has. */
const DISPUTED = ["xRange", "xUnitCode", "xUnitLabel", "codeWithData"]

/** A value that has every member. `turn` picks the alternative of each choice. */
export function completeOf(shape, turn) {
  if (shape.kind in EXAMPLES) return EXAMPLES[shape.kind](shape)
  if (shape.kind === "list") return Array(Math.max(1, shape.min)).fill(completeOf(shape.item(), turn))
  const members = shape.members.filter(({ name }) => !DISPUTED.includes(name))
  const chosen = shape.kind === "choice" ? [members[turn % members.length]] : members
  return Object.fromEntries(
    chosen.map(({ name, shape: member }) => [name, completeOf(member, name === "subsystems" ? 0 : turn)]),
  )
}
