import { HeaderJson, RecordingJson } from "@biowave/core/codec"
import * as toolkit from "@biowave/toolkit"
import type * as Schema from "effect/Schema"
import { table } from "../print/text.js"
import { ConvertReport, DiffReport, DumpReport, InfoReport, ValidateReport } from "../reports.js"
import { EXIT, type ExitCode, type Terminal } from "../terminal.js"

const SCHEMAS: ReadonlyArray<readonly [name: string, schema: Schema.Top, what: string]> = [
  ["recording", RecordingJson, "what toJson gives"],
  ["header", HeaderJson, "what headerToJson gives"],
  ["recording-data", toolkit.RecordingData, "a whole recording"],
  ["recording-header", toolkit.RecordingHeader, "a recording's header"],
  ["signal-header", toolkit.SignalHeader, "one signal's header"],
  ["annotation", toolkit.Annotation, "an event"],
  ["measurement", toolkit.Measurement, "a single number"],
  ["attribute", toolkit.Attribute, "a tag and its values"],
  ["attribute-list", toolkit.AttributeList, "a list of attributes"],
  ["sequence-item", toolkit.SequenceItem, "an item of a sequence"],
  ["code", toolkit.Code, "a coded term"],
  ["diagnostic", toolkit.Diagnostic, "a finding about a file"],
  ["loss", toolkit.Loss, "what a write does not keep"],
  ["info", InfoReport, "the output of info --json"],
  ["validate", ValidateReport, "one line of validate --json"],
  ["convert", ConvertReport, "the output of convert --json"],
  ["diff", DiffReport, "the output of diff --json"],
  ["dump", DumpReport, "the output of dump --json"],
]

const folded = (name: string): string => name.toLowerCase().replace(/[-_]/g, "")

export function schema(name: string | undefined, terminal: Terminal): ExitCode {
  if (name === undefined) {
    terminal.print(table(SCHEMAS.map(([known, , what]) => [known, what])))
    return EXIT.fine
  }
  const [, found] = SCHEMAS.find(([known]) => folded(known) === folded(name)) ?? []
  if (!found) {
    const names = SCHEMAS.map(([known]) => known).join(", ")
    throw new toolkit.ArgumentError({ message: `Found the schema "${name}", expected one of ${names}` })
  }
  terminal.printJson(toolkit.jsonSchemaOf(found), 2)
  return EXIT.fine
}
