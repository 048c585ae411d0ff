import { type Report, refusal } from "@biowave/core/codec"
import { rules } from "../rules.js"
import { findField } from "../sections/tags.js"
import type { Structure } from "../structure.js"
import type { TraceSamples } from "./trace.js"

const ZERO = 0x800
const VALUE_MASK = 0xfff
const BEAT = 0x8000

/** The PC-80B declares one code of 16 literal bits, with its zero level in place of the prefix, and names no device. */
export function isHealForce({ huffmanTables, fields }: Structure): boolean {
  const [entry, ...others] = huffmanTables === "default" ? [] : (huffmanTables?.flat() ?? [])
  if (!entry || others.length > 0 || entry.prefixBits !== 0 || entry.totalBits !== 16) return false
  return entry.prefix === ZERO && (findField(fields, "acquiringDevice", "device")?.device.manufacturer ?? "") === ""
}

/** Takes the flags off its words, in place, and gives the indices at which it marked a beat. */
export function unpackHealForce(words: TraceSamples, differences: number, report: Report): number[] {
  const place = { path: "sections[6]" }
  if (differences !== 0)
    throw refusal(rules.unsupported, "Found differences in a Heal Force file, expected values", place)
  const message = "Found the Heal Force PC-80B's words of 12 bits and flags, expected the 16-bit code of section 2"
  report(rules.vendorSamples, message, place)
  const beats: number[] = []
  let marked = false
  for (const [index, word] of words.entries()) {
    if (word & BEAT && !marked) beats.push(index)
    marked = (word & BEAT) !== 0
    words[index] = (word & VALUE_MASK) - ZERO
  }
  return beats
}
