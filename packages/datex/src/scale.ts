import { quoted, type Report } from "@biowave/core/codec"
import { rules } from "./rules.js"

/** What one count is worth. */
export interface Scale {
  readonly unit: string
  /** Dividing by it keeps decimals exact. */
  readonly countsPerUnit: number
  /** `unsettled`: no scale is applied. `disputed`: one published decoder has another. */
  readonly doubt?: "unsettled" | "disputed"
}

export const whole = (unit: string): Scale => ({ unit, countsPerUnit: 1 })
export const tenths = (unit: string): Scale => ({ unit, countsPerUnit: 10 })
export const hundredths = (unit: string): Scale => ({ unit, countsPerUnit: 100 })
export const disputed = (scale: Scale): Scale => ({ ...scale, doubt: "disputed" })
export const UNSETTLED: Scale = { unit: "", countsPerUnit: 1, doubt: "unsettled" }

/** The name is the path, so that each doubtful value has a diagnostic of its own. */
export function reportDoubt(name: string, { doubt, unit, countsPerUnit }: Scale, report: Report): void {
  if (doubt === "unsettled") {
    report(rules.unsettledScale, `Found ${quoted(name)}, whose scale is not settled. It is given as counts`, {
      path: name,
    })
  } else if (doubt === "disputed") {
    report(rules.disputedScale, `Found ${quoted(name)}, which is read as ${1 / countsPerUnit} ${unit} a count`, {
      path: name,
    })
  }
}
