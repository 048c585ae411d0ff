// Writes the pages of the manual that come from what the codecs declare. It needs a build.
import { writeFileSync } from "node:fs"
import { formats, loadFormat } from "biowave"
import { coreRules } from "biowave/core/codec"

const NOTICE = "<!-- Made by scripts/generate-docs.mjs. -->"
const cell = (text = "") => text.replace(/[\\|<>*_@{}[\]]/g, "\\$&")
const table = (head, rows) => [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n")
const page = (path, ...blocks) => writeFileSync(path, `${[blocks[0], NOTICE, ...blocks.slice(1)].join("\n\n")}\n`)

// BDF is EDF with wider samples, and shares its page and its rules.
const pageOf = ({ name }) => `formats/${name === "bdf" ? "edf" : name}.md`
const linked = (format) => `[${format.title}](${pageOf(format)})`
const yes = (holds) => (holds ? "yes" : "no")

page(
  "docs/formats.md",
  "# Formats",
  table(
    ["Format", "Name", "Extensions", "Read", "Write"],
    formats.map((format) => [
      linked(format),
      `\`${format.name}\``,
      format.extensions.join(" "),
      "yes",
      yes(format.writes),
    ]),
  ),
  "## What each writer holds",
  "What a format cannot hold is reported as a [loss](converting.md).",
  table(
    ["Format", "Sample types", "Mixed rates", "Gaps", "Missing samples", "Annotations", "Measurements"],
    formats
      .filter(({ writes }) => writes)
      .map(({ writes, ...format }) => [
        linked(format),
        writes.sampleTypes.join(", "),
        ...[writes.mixedRates, writes.gaps, writes.missingSamples, writes.annotations, writes.measurements].map(yes),
      ]),
  ),
)

const ruleSection = (title, rules) => [
  `## ${title}`,
  table(
    ["Rule", "Severity", "What must hold", "Clause"],
    rules.map(({ id, severity, summary, clause }) => [`\`${id}\``, severity, cell(summary), cell(clause)]),
  ),
]
const loaded = await Promise.all(formats.filter(({ name }) => name !== "bdf").map(({ name }) => loadFormat(name)))

page(
  "docs/rules.md",
  "# Validation rules",
  "An `error` breaks the format's specification. A `warning` is legal, but likely wrong or not portable. An `info` is worth knowing.",
  ...ruleSection("Every format", Object.values(coreRules)),
  ...loaded.flatMap(({ title, rules }) => ruleSection(title, rules)),
)
