// Writes docs/api-report.txt: every public name with its type, and the command's flags. CI fails when it is stale,
// so that a change to the API shows in review. It needs a build.
import { execFileSync } from "node:child_process"
import { existsSync, readdirSync, writeFileSync } from "node:fs"
import ts from "typescript"

const entries = [...readdirSync("packages").map((name) => `${name}/src/index.ts`), "core/src/testing.ts"]
  .map((entry) => `packages/${entry}`)
  .filter(existsSync)
const { options } = ts.getParsedCommandLineOfConfigFile("tsconfig.json", {}, ts.sys)
const program = ts.createProgram(entries, options)
const checker = program.getTypeChecker()

const FLAGS = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope
/** The types of native structures can run to pages; their beginning is enough to show a change of kind. */
const MAX_LENGTH = 400
const MAX_MEMBERS = 200

function text(type, flags = 0) {
  const whole = checker.typeToString(type, undefined, FLAGS | flags).replace(/import\("[^"]*"\)\./g, "")
  return whole.length > MAX_LENGTH ? `${whole.slice(0, MAX_LENGTH)}…` : whole
}

const isOurs = (symbol) =>
  symbol.declarations?.every((node) => !node.getSourceFile().fileName.includes("node_modules")) ?? true

function members(type) {
  if (type.isUnion() || checker.isArrayType(type) || type.getCallSignatures().length > 0) return []
  const own = checker.getPropertiesOfType(type).filter((member) => isOurs(member) && !/^(~|__)/.test(member.name))
  // A type with a member for each DICOM keyword would bury the rest.
  if (own.length > MAX_MEMBERS) return [`  ${own.length} members`]
  const optional = (member) => (member.flags & ts.SymbolFlags.Optional ? "?" : "")
  return own.map((member) => `  ${member.name}${optional(member)}: ${text(checker.getTypeOfSymbol(member))}`).sort()
}

function describe(kind, name, type, flags) {
  if (type.getProperty("ast") && type.getProperty("Type")) return [`${kind} ${name}: a schema`]
  const listed = members(type)
  return listed.length > 0 ? [`${kind} ${name}`, ...listed] : [`${kind} ${name}: ${text(type, flags)}`]
}

const seen = new Set()

function exportLines(exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
  // The toolkit passes on all of core.
  if (seen.has(symbol)) return []
  seen.add(symbol)
  const isValue = symbol.flags & ts.SymbolFlags.Value && !(symbol.flags & ts.SymbolFlags.Class)
  return [
    ...(isValue ? describe("value", exported.name, checker.getTypeOfSymbol(symbol)) : []),
    ...(symbol.flags & ts.SymbolFlags.Type
      ? describe("type", exported.name, checker.getDeclaredTypeOfSymbol(symbol), ts.TypeFormatFlags.InTypeAlias)
      : []),
  ]
}

const libraryLines = entries.flatMap((entry) => {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
  return ["", `# ${entry}`, ...exported.sort((a, b) => (a.name < b.name ? -1 : 1)).flatMap(exportLines)]
})

const help = (...args) => execFileSync(process.execPath, ["dist/cli/main.js", ...args, "--help"], { encoding: "utf8" })
const commands = [
  ...help()
    .split("Commands:")[1]
    .matchAll(/^ {2}([a-z]+)/gm),
]
  .map(([, name]) => name)
  .filter((name) => name !== "help")
const commandLines = commands.flatMap((name) => help(name).match(/(?<=^Usage: ).*|^ {2}--\S+( <\S+>)?/gm))

writeFileSync("docs/api-report.txt", `${["# The command", ...commandLines, ...libraryLines].join("\n")}\n`)
