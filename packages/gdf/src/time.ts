import { clockFromEpoch, clockToEpoch, formatClock } from "@biowave/core/codec"

// A GDF time has 64 bits: the high half counts days, and the low half is the fraction of a day. 0 means unknown.
const EPOCH_DAY = 719529
const DAY = 86400
const STEPS = 2 ** 32

/** Steps of 20.1 µs hit no whole second, so times are rounded to this many parts of one. */
const PARTS = 1e4
export const STAMP_PRECISION = 1 / PARTS

/** Undefined when the time is unknown, or its year has more than four digits. */
export function clockOf(time: bigint): string | undefined {
  if (time <= 0n) return undefined
  const parts = Math.round((Number(time % BigInt(STEPS)) / STEPS) * DAY * PARTS)
  const whole = (Number(time / BigInt(STEPS)) - EPOCH_DAY) * DAY + Math.floor(parts / PARTS)
  return clockFromEpoch(whole, (parts % PARTS) / PARTS)
}

export const timeAfter = (time: bigint, seconds: number): bigint => time + BigInt(Math.round((seconds / DAY) * STEPS))

export function timeOf(clock: string): bigint {
  const { whole, fraction } = clockToEpoch(clock)
  const days = Math.floor(whole / DAY)
  return timeAfter(BigInt(days + EPOCH_DAY) * BigInt(STEPS), whole - days * DAY + fraction)
}

export const secondsSince = (start: bigint, time: bigint): number =>
  Math.round((Number(time - start) / STEPS) * DAY * PARTS) / PARTS + 0

/** Version 1 writes `YYYYMMDDhhmmsscc`. Blanks give 0, and digits that are no date give -1. */
export function timeOfDigits(text: string): bigint {
  if (/^[ 0]*$/.test(text)) return 0n
  const match = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)$/.exec(text.padEnd(16).replaceAll(" ", "0"))
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0, cents = 0] = match?.slice(1).map(Number) ?? []
  const clock = formatClock({ year, month, day, hour, minute, second, fraction: cents / 100 })
  return clock === undefined ? -1n : timeOf(clock)
}
