// Fails when Vitest's JSON report holds a test that did not run and pass.
import { readFileSync } from "node:fs"

const report = JSON.parse(readFileSync(process.argv[2], "utf8"))
const others = report.testResults.flatMap((file) => file.assertionResults).filter(({ status }) => status !== "passed")
for (const { status, fullName } of others) console.error(`${status}: ${fullName}`)
console.log(`${report.numPassedTests} passed, ${others.length} failed`)
process.exitCode = report.success && others.length === 0 && report.numPassedTests > 0 ? 0 : 1
