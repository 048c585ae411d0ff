import { type BiowaveError, isBiowaveError } from "@biowave/toolkit"
import { Command, CommanderError, Option } from "commander"
import manifest from "../package.json" with { type: "json" }
import { collect, collectPair, parseNumber, parseSeconds, withInputFlags, withLimitFlag } from "./arguments.js"
import { withEditFlags } from "./commands/edit-flags.js"
import { formats } from "./commands/formats.js"
import { info } from "./commands/info.js"
import { type Environment, EXIT, type ExitCode, type Terminal, terminalOf } from "./terminal.js"

const EXIT_CODES = `
Exit codes:
  0  fine
  1  a file is invalid or unreadable, the files differ, or a loss was refused
  2  wrong usage`

/** Loaded when they are run, so that `info` starts sooner. */
const load = {
  convert: () => import("./commands/convert.js"),
  diff: () => import("./commands/diff.js"),
  dump: () => import("./commands/dump.js"),
  plot: () => import("./commands/plot.js"),
  sample: () => import("./commands/sample.js"),
  schema: () => import("./commands/schema.js"),
  validate: () => import("./commands/validate.js"),
}

function defineCommands(program: Command, terminal: Terminal, finish: (code: ExitCode) => void): void {
  const command = (usage: string, description: string): Command => program.command(usage).description(description)

  withInputFlags(command("info <file>", "show the header and a table of the signals"))
    .option("--annotations", "also list annotations and measurements")
    .option("--json", "print JSON")
    .action(async (file, flags) => finish(await info(file, flags, terminal)))

  withInputFlags(command("validate <paths...>", "check files, or all recordings in folders"))
    .option("--strict", "let warnings fail too")
    .option("--json", "print one line of JSON for each file")
    .action(async (paths, flags) => finish(await (await load.validate()).validate(paths, flags, terminal)))

  const converting = withInputFlags(
    command("convert <input> <output>", "write a recording again, in any format, and report what is lost"),
  )
    .option("--to <format>", "the output's format (default: by its extension)")
    .option("--option <name=value>", "an option of the output's format; may be repeated", collectPair)
    .option("--allow-loss", "write even if what was measured changes")
    .option("--dry-run", "report the losses and write nothing")
    .option("--force", "overwrite the output")
    .option("--json", "print JSON")
  withEditFlags(converting).action(async (input, output, flags) =>
    finish(await (await load.convert()).convert(input, output, flags, terminal)),
  )

  withLimitFlag(command("diff <a> <b>", "compare two recordings of any formats"))
    .option("--tolerance <value>", "how far samples may be apart, in A's units (default: half a step)", parseNumber)
    .option("--json", "print JSON")
    .action(async (a, b, flags) => finish(await (await load.diff()).diff(a, b, flags, terminal)))

  withInputFlags(command("dump <file>", "show the format's own structure, with byte offsets"))
    .option("--json", "print JSON")
    .action(async (file, flags) => finish(await (await load.dump()).dump(file, flags, terminal)))

  withInputFlags(command("plot <file> <output.svg>", "draw the signals and annotations"))
    .option("--start <seconds>", "draw from this time on", parseSeconds)
    .option("--end <seconds>", "draw up to this time", parseSeconds)
    .option("--signals <list>", "draw these signals: labels or indices, such as C3,C4", collect)
    .addOption(new Option("--layout <layout>", "(default: ecg for a resting 12-lead ECG)").choices(["stacked", "ecg"]))
    .option("--width <pixels>", "the width of the stacked layout", parseNumber)
    .option("--title <text>", "(default: the file's name)")
    .option("--force", "overwrite the output")
    .action(async (file, output, flags) => finish(await (await load.plot()).plot(file, output, flags, terminal)))

  command("schema [name]", "print a JSON Schema, or list them").action(async (name) =>
    finish((await load.schema()).schema(name, terminal)),
  )

  command("formats", "list the formats")
    .option("--json", "print JSON")
    .action((flags) => finish(formats(flags, terminal)))

  command("sample <file>", "write a synthetic ECG as EDF+, with two planted faults")
    .option("--force", "overwrite the file")
    .action(async (file, flags) => finish(await (await load.sample()).sample(file, flags, terminal)))
}

function explanation(error: BiowaveError): string[] {
  const line = `biowave: ${error.message}`
  if (error._tag === "TargetError" && error.reason === "exists") return [`${line}. Use --force to overwrite it.`]
  if (error._tag === "LimitError") return [`${line}. If you trust the file, use --limit ${error.limit}=NUMBER.`]
  if (error._tag !== "DecodeError") return [line]
  const place = [error.rule, error.path, error.offset === undefined ? undefined : `byte ${error.offset}`]
  return [`${line} (${place.filter(Boolean).join(", ")})`, ...(error.fix ? [`Fix: ${error.fix}`] : [])]
}

/** Runs one command line, and gives its exit code. */
export async function runCommand(args: ReadonlyArray<string>, environment: Environment): Promise<ExitCode> {
  const terminal = terminalOf(environment)
  const lines = (text: string): string[] => text.trimEnd().split("\n")
  const program = new Command("biowave")
    .description("Read, validate, edit and convert physiological recordings.")
    .version(manifest.version)
    .addHelpText("after", EXIT_CODES)
    .showHelpAfterError("Use --help for the usage.")
    .configureOutput({
      writeOut: (text) => terminal.print(lines(text)),
      writeErr: (text) => terminal.tell(lines(text)),
    })
    .exitOverride()
  let code: ExitCode = EXIT.fine
  defineCommands(program, terminal, (result) => {
    code = result
  })
  try {
    await program.parseAsync([...args], { from: "user" })
    return code
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.usage
    if (!isBiowaveError(error)) throw error
    terminal.tell(explanation(error))
    return error._tag === "ArgumentError" ? EXIT.usage : error._tag === "AbortError" ? EXIT.interrupted : EXIT.failed
  }
}
