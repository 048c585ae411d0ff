import { runCommand } from "../src/program.js"

/** Runs a command line in this process. */
export async function biowave(...args) {
  const output = { stdout: "", stderr: "" }
  const stream = (name) => ({
    write: (text) => {
      output[name] += text
    },
  })
  const code = await runCommand(args, { stdout: stream("stdout"), stderr: stream("stderr") })
  return { code, ...output }
}
