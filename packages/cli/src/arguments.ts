import type { Limits, OpenOptions } from "@biowave/toolkit"
import { type Command, InvalidArgumentError } from "commander"

export function parseNumber(text: string): number {
  const value = text.trim() === "" ? Number.NaN : Number(text)
  if (Number.isFinite(value)) return value
  throw new InvalidArgumentError("Expected a number.")
}

/** Seconds, or `mm:ss` or `hh:mm:ss`. */
export const parseSeconds = (text: string): number =>
  /^\d+(:[0-5]?\d){1,2}(\.\d+)?$/.test(text)
    ? text.split(":").reduce((total, part) => total * 60 + Number(part), 0)
    : parseNumber(text)

/** Gathers a flag that is given as `NAME=VALUE`, perhaps several times. */
export function collectPair(text: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const at = text.indexOf("=")
  if (at < 1) throw new InvalidArgumentError("Expected NAME=VALUE.")
  return { ...earlier, [text.slice(0, at)]: text.slice(at + 1) }
}

export const collect = (text: string, earlier: ReadonlyArray<string> = []): string[] => [...earlier, text]

const LIMITS: ReadonlyArray<keyof Limits> = ["maxDepth", "maxInflatedBytes", "maxBufferedBytes"]

function collectLimit(text: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const [name, value = ""] = text.split("=")
  const limit = LIMITS.find((known) => known === name)
  if (!limit) throw new InvalidArgumentError(`Expected one of ${LIMITS.join(", ")}, as NAME=NUMBER.`)
  return { ...earlier, [limit]: parseNumber(value) }
}

export interface InputFlags {
  readonly from?: string
  readonly inputOption?: Readonly<Record<string, string>>
  readonly limit?: Partial<Limits>
}

export const withLimitFlag = (command: Command): Command =>
  command.option("--limit <name=number>", `raise a limit: ${LIMITS.join(", ")}`, collectLimit)

export const withInputFlags = (command: Command): Command =>
  withLimitFlag(
    command
      .option("--from <format>", "the input's format (default: detected by content)")
      .option("--input-option <name=value>", "an option of the input's format; may be repeated", collectPair),
  )

export const openOptions = ({ from, inputOption, limit }: InputFlags): OpenOptions => ({
  format: from,
  formatOptions: inputOption,
  limits: limit,
})
