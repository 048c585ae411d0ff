import { openOutput, runAsync } from "@biowave/core/codec"
import type { Terminal } from "./terminal.js"

/** Stores finished bytes as recordings are stored: whole or not at all, and over another file only when forced. */
export async function save(
  path: string,
  bytes: Uint8Array,
  force: boolean | undefined,
  terminal: Terminal,
): Promise<void> {
  const target = openOutput(path, { overwrite: force === true })
  await runAsync(target.store([{ name: target.name, write: (sink) => sink.write(bytes) }]), terminal.run)
  terminal.print([`Wrote ${path}`])
}
