import { counted, sumOf } from "@biowave/core/codec"
import type { Limit, SopClass } from "./sop-classes.js"

/** What the limits of a SOP class look at in a multiplex group. What is not known is not checked. */
export interface GroupShape {
  readonly channels?: number | undefined
  readonly samples?: number | undefined
  readonly hertz?: number | undefined
  readonly interpretation?: string | undefined
}

export interface BrokenLimit {
  readonly limit: Limit
  readonly path: string
  /** What was found, and what the class expects. */
  readonly message: string
}

function ofGroup(sop: SopClass, { channels, samples, hertz, interpretation }: GroupShape, path: string): BrokenLimit[] {
  const broken: BrokenLimit[] = []
  const add = (limit: Limit, keyword: string, found: string, expected: string): unknown =>
    broken.push({ limit, path: `${path}.${keyword}`, message: `${found}, expected ${expected} in ${sop.name}` })
  const { channels: allowed = Infinity, samples: most = Infinity, hertz: [slowest, fastest] = [0, Infinity] } = sop
  if (channels !== undefined && (typeof allowed === "number" ? channels > allowed : !allowed.includes(channels))) {
    const expected = typeof allowed === "number" ? `at most ${allowed}` : allowed.join(" or ")
    add("channels", "NumberOfWaveformChannels", `${counted(channels, "channel")} in a group`, expected)
  }
  if (samples !== undefined && samples > most)
    add("samples", "NumberOfWaveformSamples", `${samples} samples`, `at most ${most}`)
  if (hertz !== undefined && (hertz < slowest || hertz > fastest)) {
    const from = slowest === fastest ? "" : slowest === 0 ? "at most " : `${slowest} to `
    add("hertz", "SamplingFrequency", `${hertz} Hz`, `${from}${fastest} Hz`)
  }
  if (interpretation !== undefined && !sop.interpretations.some((name) => name === interpretation)) {
    add(
      "interpretations",
      "WaveformSampleInterpretation",
      `samples as ${interpretation}`,
      sop.interpretations.join(" or "),
    )
  }
  return broken
}

export function brokenLimits(sop: SopClass, groups: ReadonlyArray<GroupShape>): BrokenLimit[] {
  const path = "WaveformSequence"
  const atMost = (limit: "groups" | "allChannels", found: number, noun: string): BrokenLimit[] =>
    found > (sop[limit] ?? Infinity)
      ? [{ limit, path, message: `${found} ${noun}, expected at most ${sop[limit]} in ${sop.name}` }]
      : []
  return [
    ...atMost("groups", groups.length, "multiplex groups"),
    ...atMost(
      "allChannels",
      sumOf(groups, ({ channels }) => channels ?? 0),
      "channels in all groups",
    ),
    ...groups.flatMap((group, index) => ofGroup(sop, group, `${path}[${index}]`)),
  ]
}
