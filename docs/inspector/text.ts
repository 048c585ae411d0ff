export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`

export const number = (value: number): string => String(Number(value.toPrecision(7)))

/** `2.5 s`, or `1:02:03` from two minutes on. */
export function time(seconds: number): string {
  if (Math.abs(seconds) < 120) return `${Number(seconds.toFixed(3))} s`
  const whole = Math.round(Math.abs(seconds))
  const two = (value: number): string => String(Math.floor(value) % 60).padStart(2, "0")
  return `${seconds < 0 ? "-" : ""}${Math.floor(whole / 3600)}:${two(whole / 60)}:${two(whole)}`
}

export function size(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3))
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${["bytes", "kB", "MB", "GB"][power]}`
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))
