import { compact } from "../collections.js"
import type { Code } from "../model/code.js"
import { ecgLeadOfCode } from "../names/ecg-leads.js"
import { standardUnit } from "../units/units.js"

/** Public coding schemes, and the form of their values. A local scheme can name a ward or a doctor. */
const SCHEMES: ReadonlyMap<string, RegExp> = /* @__PURE__ */ new Map([
  ["MDC", /^(\d{1,3}:)?\d{1,8}$/],
  ["SCPECG", /^5(\.\d{1,2}){1,4}(-\d{1,3}){1,2}$/],
  ["DCM", /^\d{6}$/],
  ["LN", /^\d{1,6}-\d$/],
  ["SCT", /^\d{6,18}$/],
  ["SRT", /^[A-Z]\w?-[\dA-F]{4,5}$/],
  ["BIOSEMI", /^\d{1,5}$/],
  ["GDF", /^\d{1,5}$/],
])

/** The code if it is a public one. Its meaning is free text, so it is biowave's own or none. */
export function harmlessCode(code: Code | undefined): Code | undefined {
  if (!code) return undefined
  const { scheme, value } = code
  const unit = scheme === "UCUM" ? standardUnit(value) : undefined
  if (!unit && !SCHEMES.get(scheme)?.test(value)) return undefined
  const version = /^\d{1,2}\.\d{1,2}$/.test(code.version ?? "") ? code.version : undefined
  return compact({ scheme, value, meaning: unit?.ucum ?? ecgLeadOfCode(code)?.code.meaning, version })
}
